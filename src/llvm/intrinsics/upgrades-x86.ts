import { use, useCurrentTypes, useInstructions, type Upgrade } from "./upgrade.js";

/** Intrinsics that are gone, because instructions or other intrinsics say the same. */
const replaced = `
  {addcarry,addcarryx,subborrow}.{u32,u64} vcvtph2ps.*

  sse.{{add,sub,mul,div,sqrt}.ss,cvtsi{,64}2ss,sqrt.p*,storeu.*}
  sse2.{{add,sub,mul,div,sqrt}.sd,cvt{dq2pd,dq2ps,ps2pd,si2sd,si642sd,ss2sd},sqrt.p*,storel.dq,storeu.*}
  sse2.{p{add,sub}{s,us}.*,pcmp{eq,gt}.*,p{max,min}{s.w,u.b},pmulu.dq,pshuf*,ps{ll,rl}.dq*}
  ssse3.pabs.{b,w,d}.128
  sse41.{blendp*,movntdqa,pblendw,p{max,min}{sb,sd,ud,uw},pmov{sx,zx}*,pmuldq}
  sse42.crc32.64.8 sse4a.movnt.*
  fma.vf{madd,msub,msubadd,nmadd,nmsub}.* fma4.vfmadd.s*
  xop.{vpcmov{,.256},vpcom*,vprot*}

  avx.{cvt.ps2.pd,cvtdq2.pd,cvtdq2.ps}.256
  avx.{blend.p,movnt.,sqrt.p,storeu.,vbroadcast.s,vbroadcastf128,v{extract,insert,perm2}f128.,vpermil.}*
  avx2.{movntdqa,pblendw,pmul{,u}.dq,v{extract,insert,perm2}i128}
  avx2.{pabs.,p{add,sub}{s,us}.,pblendd.,{p,v}broadcast,pcmp{eq,gt}.,pmax,pmin,pmov{sx,zx},ps{ll,rl}.dq}*

  avx512.{movntdqa,pmul{,u}.dq.512,cvtusi2sd,k{and,andn,not,or,ortestc,ortestz,xnor,xor}.w}
  avx512.{broadcastm,cmp.p,cvt{b,w,d,q}2mask.,cvtmask2,kunpck,p{add,sub}s.,pbroadcast,pro{l,r},ps{ll,rl}.dq}*
  avx512.{ptest{m,nm},storent.,vbroadcast.s,vpsh{l,r}d.}*
  avx512.mask3.vf{madd,maddsub,msub,msubadd,nmsub}.*
  avx512.maskz.{pternlog.,vfmadd{,sub}.,vpdp{busd,wssd}{,s}.,vpermt2var.,vpmadd52,vpsh{l,r}dv.}*
  avx512.mask.{{add,sub,mul,div,max,min,sqrt,fpclass,vpermil}.p,{,p}{and,andn,or,xor}.}*
  avx512.mask.{broadcast.s,broadcast{f,i}{32x4,32x8,64x2,64x4}.,cmp.{b,w,d,q},ucmp.,pcmp{eq,gt}.}*
  avx512.mask.{{compress,expand}.{b,w,d,q,p},compress.store.,expand.load.,conflict.,lzcnt.,dbpsadbw.}*
  avx512.mask.cvt{{,u}dq2{pd,ps}.*,{,u}qq2pd.*,{,u}qq2ps.{256,512},{,t}pd2dq.256,pd2ps.256,{ps2pd,tps2dq}.{128,256}}
  avx512.mask.{insert,vextract,load.,loadu.,store.{b.,w.,d.,q.,p},storeu.,move.s,mov{d,sh,sl}dup}*
  avx512.mask.{store.ss,pmov.{qd,wb}.{256,512},vcvtph2ps.{128,256}}
  avx512.mask.{pabs,pack{ss,us}{dw,wb},p{add,sub}{,s,us},palignr,perm.{df,di},permvar,pmaddubs.w,pmaddw.d}.*
  avx512.mask.{pavg,pbroadcast,pmax,pmin,pmov{sx,zx},ps{ll,ra,rl}{.d,.q,.w,i,v},shuf.{f,i,p},punpck{h,l},vpmadd52}*
  avx512.mask.{pmul{.dq,.hr.sw,h.w,hu.w,l,tishift.qb,u.dq},pro{l,r}{,v},pshuf{.b,.d,h.w,l.w},pternlog}.*
  avx512.mask.{unpck{h,l},valign,vf{madd,maddsub,nmadd,nmsub},vpdp{busd,wssd}{,s},vperm{i2,t2,il}var}.*
  avx512.mask.{vpsh{l,r}d{,v},vpshufbitqmb}.*`;

const retyped: readonly Omit<Upgrade, "advice">[] = [
  { names: "rdtscp", when: [0, /./] },
  { names: "sse41.ptest{c,z,nzc}", when: [0, /^v4f32$/] },
  { names: "sse41.{insertps,dppd,dpps,mpsadbw} avx.dp.ps.256 avx2.mpsadbw", when: [-1, /^i32$/] },
  { names: "avx512.mask.cmp.{pd,ps}.{128,256,512}", unless: ["result", /^v/] },
  { names: "xop.vfrcz.{ss,sd}", arity: [2] },
  { names: "xop.vpermil2*", when: [2, /^v\d+f/] },
  {
    names: "avx512bf16.{cvtne2ps2bf16,cvtneps2bf16,mask.cvtneps2bf16}.{128,256,512}",
    since: 16,
    unless: ["result", /bf16$/],
  },
  { names: "avx512bf16.dpbf16ps.{128,256,512}", since: 16, unless: [1, /bf16$/] },
  { names: "{avx2,avx512,avx10}.vpdpb{ss,su,us,uu}d{,s}.{128,256,512}", since: 22, unless: [1, /i8$/] },
  { names: "{avx2,avx512,avx10}.vpdpb{ss,su,us,uu}d{,s}.{128,256,512}", since: 22, unless: [2, /i8$/] },
  { names: "{avx2,avx512,avx10}.vpdpw{ss,su,us,uu}d{,s}.{128,256,512}", since: 22, unless: [1, /i16$/] },
  { names: "{avx2,avx512,avx10}.vpdpw{ss,su,us,uu}d{,s}.{128,256,512}", since: 22, unless: [2, /i16$/] },
];

export const x86Upgrades: readonly Upgrade[] = [
  { names: replaced, advice: useInstructions },
  { names: "bmi.{pdep,pext}.*", since: 23, advice: `${use("pdep")} or \`llvm.pext\`` },
  { names: "seh.recoverfp", rename: { replaces: /.+/, by: "eh.recoverfp" } },
  ...retyped.map((upgrade) => ({ ...upgrade, advice: useCurrentTypes })),
];
