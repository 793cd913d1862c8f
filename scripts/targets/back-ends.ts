// Asks llc whose intrinsics and which calling conventions each back end takes.
import { conventionNumbers } from "../../src/llvm/calling-conventions.js";
import { targetNames } from "../../src/llvm/intrinsics/data/contents.generated.js";
import { backEndOf, architectures, type Architecture } from "../../src/llvm/targets/platform-name.js";
import { askedVersions, lastAskedVersion } from "../../src/llvm/versions/targets.js";
import { ask, compiles, usualTriple, writeTable } from "./tools.js";

/**
 * For each family of intrinsics, the call of a simple one. None may touch memory and return an `i32`: the back end for
 * LoongArch takes any such intrinsic for one of its own.
 */
const familySamples: Readonly<Record<string, string>> = {
  aarch64: "void @llvm.aarch64.hint(i32 1)",
  amdgcn: "void @llvm.amdgcn.s.barrier()",
  arm: "void @llvm.arm.undefined(i32 1)",
  bpf: "i64 @llvm.bpf.pseudo(i64 1, i64 1)",
  dx: "i32 @llvm.dx.thread.id(i32 0)",
  hexagon: "i32 @llvm.hexagon.A2.abs(i32 %x)",
  loongarch: "void @llvm.loongarch.dbar(i32 0)",
  mips: "void @llvm.mips.wrdsp(i32 %x, i32 1)",
  nvvm: "i32 @llvm.nvvm.read.ptx.sreg.tid.x()",
  ppc: "void @llvm.ppc.sync()",
  r600: "i32 @llvm.r600.read.local.size.x()",
  riscv: "void @llvm.riscv.pause()",
  s390: "i32 @llvm.s390.tdc.f32(float 1.0, i64 1)",
  spv: "void @llvm.spv.group.memory.barrier.with.group.sync()",
  ve: "void @llvm.ve.vl.svob()",
  wasm: "ptr @llvm.wasm.tls.base()",
  x86: "i64 @llvm.x86.rdtsc()",
  xcore: "i32 @llvm.xcore.getid()",
};

/** What only needs one of these is not refused by the back end as such. */
const processorFlags: Partial<Record<Architecture, string>> = {
  mips: "-mattr=+dsp",
  riscv64: "-mattr=+zihintpause,+f,+d",
  loongarch64: "-mattr=+f,+d",
  r600: "-mcpu=redwood",
  ve: "-mattr=+vpu",
  wasm32: "-mattr=+bulk-memory,+atomics",
};

function takes(version: number, backEnd: Architecture, module: string): boolean {
  const triple = backEnd === "arm" ? "armv7-unknown-linux-gnueabihf" : usualTriple(backEnd);
  return compiles(version, triple, module, [processorFlags[backEnd] ?? "-mattr="]);
}

function takesFamily(backEnd: Architecture, family: string): boolean {
  const call = familySamples[family];
  if (call === undefined) throw new Error(`add a sample of the intrinsics of ${family}`);
  const result = call.split(" ", 1)[0]!;
  const [convention, pointer] = /amdgcn|r600/.test(backEnd) ? ["amdgpu_kernel", "ptr addrspace(1)"] : ["", "ptr"];
  const use = result === "void" ? `call ${call}` : `%r = call ${call}\nstore ${result} %r, ${pointer} %p`;
  return takes(lastAskedVersion, backEnd, `define ${convention} void @f(i32 %x, ${pointer} %p) {\n${use}\nret void\n}`);
}

type Probe = (convention: number) => string;

// Some back ends look at the convention only when there is a value to pass, so the probes pass one.
const definition: Probe = (cc) => `define cc ${cc} void @f${cc}(i8* %x) {\nret void\n}`;
const call: Probe = (cc) =>
  `declare cc ${cc} void @f${cc}(i8*)\ndefine void @c${cc}() {\ncall cc ${cc} void @f${cc}(i8* null)\nret void\n}`;

/** Those for which the probe is valid IR. The others are errors, or need parameters of their own kind. */
function validConventions(probe: Probe): number[] {
  const isValid = (cc: number): boolean =>
    ask(`llvm-as-${lastAskedVersion}`, ["-disable-output"], probe(cc)) !== undefined;
  return Object.values(conventionNumbers).filter(isValid);
}

/** Most back ends take nearly all conventions or nearly none, so whole batches are tried first. */
function refusedAmong(version: number, backEnd: Architecture, probe: Probe, conventions: readonly number[]): number[] {
  const takesAll = (batch: readonly number[]): boolean => takes(version, backEnd, batch.map(probe).join("\n"));
  if (!takesAll([conventionNumbers.ccc]) || takesAll(conventions)) return [];
  const refused: number[] = [];
  for (let start = 0; start < conventions.length; start += 8) {
    const batch = conventions.slice(start, start + 8);
    if (!takesAll(batch)) refused.push(...batch.filter((cc) => !takesAll([cc])));
  }
  return refused;
}

/** A `+` marks what the oldest version still took, or was not asked about for lack of the back end. */
function describeRefusals(backEnd: Architecture, probe: Probe, conventions: readonly number[]): string {
  // Its shaders take only vectors, so the probes would blame the convention for their parameter.
  if (backEnd === "r600") return "-";
  const refused = refusedAmong(lastAskedVersion, backEnd, probe, conventions);
  const always = refusedAmong(askedVersions[0]!, backEnd, probe, refused);
  return refused.map((cc) => (always.includes(cc) ? `${cc}` : `${cc}+`)).join(",") || "-";
}

export function writeBackEnds(): void {
  const [definable, callable] = [validConventions(definition), validConventions(call)];
  const rows = [...new Set(architectures.map(backEndOf))].map((backEnd) => {
    const families = targetNames.filter((family) => takesFamily(backEnd, family)).join(",") || "-";
    const refusals = [describeRefusals(backEnd, definition, definable), describeRefusals(backEnd, call, callable)];
    return [backEnd, families, ...refusals].join(" ");
  });
  const homeless = targetNames.filter((family) => !rows.some((row) => row.split(" ")[1]!.split(",").includes(family)));
  // Debian's llc has no DirectX back end.
  if (homeless.some((family) => family !== "dx"))
    throw new Error(`no back end takes the samples of ${homeless.join()}`);
  const columns =
    "back end, its families of intrinsics, conventions refused on definitions, and on calls (+: only lately)";
  writeTable("back-ends", columns, rows);
}
