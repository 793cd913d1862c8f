import { use, useCurrentTypes, useInstructions, type Upgrade } from "./upgrade.js";

function renamed(names: string, replaces: RegExp, by: string): Upgrade {
  return { names, rename: { replaces, by } };
}

const useAtomics = "use `atomicrmw`";
const addClamp = "add the last `i1` parameter, which says whether to clamp";

const armAndAarch64: readonly Upgrade[] = [
  { names: "rbit*", advice: use("bitreverse") },
  { names: "thread.pointer", advice: use("thread.pointer") },
  {
    names: "neon.bfdot.{v2f32.v8i8,v4f32.v16i8} neon.bfm{mla,lalb,lalt}.v4f32.v16i8",
    advice: "pass vectors of `bfloat`",
  },
];

const armGenerics = { vcnt: "ctpop", vqadds: "sadd.sat", vqaddu: "uadd.sat", vqsubs: "ssub.sat", vqsubu: "usub.sat" };

const armRoundings = {
  vrinta: "round",
  vrintn: "roundeven",
  vrintm: "floor",
  vrintp: "ceil",
  vrintx: "rint",
  vrintz: "trunc",
};

function toGeneric(neonName: string, genericName: string): Upgrade {
  return { ...renamed(`neon.${neonName}.*`, /^arm\.neon\.\w+/, genericName), overloadsFrom: [0] };
}

/** By target. x86 has a file of its own. */
export const targetUpgrades: Readonly<Record<string, readonly Upgrade[]>> = {
  aarch64: [
    ...armAndAarch64,
    renamed("neon.frintn*", /^aarch64\.neon\.frintn/, "roundeven"),
    renamed("neon.rbit*", /^aarch64\.neon\.rbit/, "bitreverse"),
    { ...renamed("neon.addp*", /addp/, "faddp"), arity: [2], when: ["result", /^v\d+b?f/] },
    { ...renamed("sve.addqv*", /addqv/, "faddqv"), since: 18, when: ["result", /^(nx)?v\d+b?f/] },
    { names: "neon.bfcvt*", since: 20, advice: "use `fptrunc`" },
    { names: "sve.bf{dot,mlalb,mlalt}.lane", since: 16, advice: "add `.v2` to the name, and make the index an `i32`" },
    { names: "sve.{fcvt,fcvtnt}.bf16f32", since: 20, advice: "add `.v2` to the name, and pass a predicate of 4 lanes" },
    { names: "sve.ld{2,3,4}{,.nxv*}", since: 16, advice: "use the `.sret` form, which returns a struct" },
    { names: "sve.tuple.get*", since: 16, advice: use("vector.extract") },
    { names: "sve.tuple.{set*,create{2,3,4}{,.nxv*}}", since: 16, advice: use("vector.insert") },
    { ...renamed("sve.rev.nxv*", /^aarch64\.sve\.rev/, "vector.reverse"), since: 22 },
    { names: "neon.vcvt{fp2hf,hf2fp}", since: 23, advice: "use `fptrunc` or `fpext`, with a `bitcast`" },
    { names: "sve.bfmmla", since: 23, advice: use("aarch64.sve.fmmla") },
  ],
  amdgcn: [
    { names: "alignbit", advice: use("fshr") },
    { names: "atomic.{inc,dec}*", since: 17, advice: useAtomics },
    { names: "ldexp.*", since: 18, advice: use("ldexp") },
    { names: "ds.{fadd,fmin,fmax}*", since: 19, advice: useAtomics },
    { names: "{global,flat}.atomic.{fadd*,{fmin,fmax}{,.f*,.v*}}", since: 20, advice: useAtomics },
    { names: "atomic.{cond.sub,csub}*", since: 22, advice: useAtomics },
    { names: "wmma.i32.16x16x64.iu8{,.*}", since: 22, arity: [7], advice: addClamp },
    { names: "swmmac.i32.16x16x128.iu8{,.*}", since: 22, arity: [8], advice: addClamp },
    {
      names: "wmma.{{bf16,bf16f32,f32}.16x16x32.bf16,{f16,f32}.16x16x32.f16,f32.16x16x4.f32}{,.*}",
      since: 23,
      arity: [8],
      advice: "drop the `i1` parameter before each of the first two matrices",
    },
  ],
  arm: [
    ...armAndAarch64,
    { names: "neon.vclz.*", advice: use("ctlz") },
    ...Object.entries(armGenerics).map(([old, now]) => toGeneric(old, now)),
    ...Object.entries(armRoundings).map(([old, now]): Upgrade => ({ ...toGeneric(old, now), since: 21 })),
    { ...renamed("mve.vrintn.v*", /^arm\.mve\.vrintn/, "roundeven"), since: 21 },
    { names: "mve.vctp64", when: ["result", /^v4/], advice: "return `<2 x i1>`" },
    {
      names: `mve.{mull.int,vqdmull}.predicated.v2i64.v4i32.v4i1
        mve.{vldr.gather,vstr.scatter}.base{,.wb}.predicated.v2i64.v2i64.v4i1
        mve.vldr.gather.offset.predicated.v2i64.{p0,p0i64}.v2i64.v4i1
        mve.vstr.scatter.offset.predicated.{p0,p0i64}.v2i64.v2i64.v4i1
        cde.vcx{1,2,3}{q,qa}.predicated.v2i64.v4i1`,
      advice: "make the predicate a `<2 x i1>`",
    },
  ],
  nvvm: [
    { names: "brev{32,64} {clz,popc}.i", arity: [1], advice: useInstructions },
    { names: "abs.{i,ll} {clz,popc}.ll {max,min}.{i,ll,ui,ull} h2f", advice: useInstructions },
    { names: "atomic.load.add.{f32,f64}.p*", advice: useAtomics },
    { names: "{max,min}.{s,us}", since: 17, advice: useInstructions },
    {
      names: `{abs,neg}.bf16{,x2} fma.rn{,.ftz}{,.relu,.sat}.bf16{,x2} {fmax,fmin}{,.ftz}{,.nan}{,.xorsign.abs}.bf16{,x2}`,
      since: 17,
      unless: ["result", /bf16$/],
      advice: "use `bfloat` in place of integers",
    },
    {
      names: `bitcast.{f2i,i2f,ll2d,d2ll} rotate.{b32,b64,right.b64} ldg.global.{i,f,p}.*
        ptr.gen.to.{local,shared,global,constant}* ptr.{local,shared,global,constant}.to.gen*`,
      since: 20,
      advice: useInstructions,
    },
    { names: "swap.lo.hi.b64 ptr.gen.to.param* ptr.param.to.gen*", since: 21, advice: useInstructions },
    { names: "atomic.load.{inc,dec}.32.p*", since: 21, advice: useAtomics },
    {
      names: "atomic.{add.gen.f,{add,and,cas,dec,exch,inc,max,min,or,xor}.gen.i}.{cta,sys}*",
      since: 23,
      advice: useAtomics,
    },
    { names: "abs.bf16{,x2} fabs.{f,ftz.f,d}", since: 21, advice: use("nvvm.fabs") },
    { names: "barrier0 barrier{,.n,.sync,.sync.cnt} bar.sync", since: 21, advice: use("nvvm.barrier.cta.sync.*") },
    { names: "barrier0.{and,or,popc}", since: 22, advice: use("nvvm.barrier.cta.red.*") },
    { names: "ex2.approx.{f,ftz.f,d,f16x2}", since: 22, advice: "end the name in the mangled type, such as `.f32`" },
    { names: "tanh.approx.f32", since: 22, advice: use("tanh") },
    { names: "mapa.shared.cluster*", since: 21, when: ["result", /^p3/], advice: "return `ptr addrspace(7)`" },
    {
      names: "cp.async.bulk.{global.to.shared.cluster,shared.cta.to.cluster,tensor.g2s.{im2col,tile}.{1,2,3,4,5}d}",
      since: 21,
      when: [0, /^p3/],
      advice: "make the destination a `ptr addrspace(7)`",
    },
    {
      names: "cp.async.bulk.tensor.g2s.{im2col,tile}.{1,2,3,4,5}d",
      since: 21,
      unless: [-3, /^i1$/],
      advice: "add the last `i32` parameter, which is the group",
    },
  ],
  riscv: [
    { names: "clmul.i{32,64}", since: 23, advice: use("clmul") },
    { names: "aes32{ds,dsm,es,esm}i sm4{ks,ed}*", since: 17, unless: [2, /^i32$/], advice: useCurrentTypes },
    {
      names: "sm4{ks,ed}* sha256{sig,sum}{0,1}* sm3p{0,1}*",
      since: 17,
      when: ["result", /^i64$/],
      advice: useCurrentTypes,
    },
  ],
  wasm: [
    { ...renamed("fma.*", /fma/, "relaxed.madd"), since: 16 },
    { ...renamed("fms.*", /fms/, "relaxed.nmadd"), since: 16 },
    { ...renamed("laneselect.* dot.i8x16.i7x16{,.add}.signed", /^wasm/, "wasm.relaxed"), since: 16 },
  ],
};
