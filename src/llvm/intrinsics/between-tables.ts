// What is known of the intrinsics of the versions that have no table. Names are without `llvm.`.
import { inRange, type LlvmVersion, type VersionRange } from "../version.js";

/** The first version in which some intrinsics have the name and the type that the next table shows. */
const arrivals: readonly (readonly [since: LlvmVersion, names: RegExp])[] = [
  [18, /^(stacksave|stackrestore|exp10)(\.|$)/],
  [19, /^(va_(start|end|copy)|eh\.typeid\.for|[su]cmp|tanh?|a(sin|cos|tan)|sinh|cosh)(\.|$)/],
  [19, /^(vector\.(reverse|splice|(de)?interleave2)|allow\.(runtime|ubsan)\.check)(\.|$)/],
  [20, /^(stepvector|atan2|sincos|fake\.use)(\.|$)/],
  [21, /^(thread\.pointer|modf|amdgcn\.make\.buffer\.rsrc)(\.|$)/],
  [22, /^(lifetime\.(start|end)|masked\.(load|store|gather|scatter)|coro\.(end|is_in_ramp))(\.|$)/],
  [22, /^(alloc\.token\.id|allow\.sanitize|clmul|loop\.dependence|protected\.field\.ptr|reloc\.none)(\.|$)/],
  [22, /^(stackaddress|vector\.partial\.reduce|vp\.load\.ff)(\.|$)/],
];

export function arrivalOf(name: string): LlvmVersion | undefined {
  return arrivals.find(([, names]) => names.test(name))?.[0];
}

/** Types that an intrinsic had only between two tables. */
const interimSignatures: readonly (readonly [name: string, versions: VersionRange, signature: string])[] = [
  ["amdgcn.make.buffer.rsrc", { since: 21, until: 21 }, "anyptr;anyptr* i16 i32 i32;speculatable readnone"],
];

export function interimSignature(name: string, version: LlvmVersion): string | undefined {
  return interimSignatures.find(([known, versions]) => known === name && inRange(version, versions))?.[2];
}
