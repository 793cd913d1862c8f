import { inRange, type LlvmVersion, type VersionRange } from "./version.js";

/** What LLVM knows about a target extension type, which it goes by the name for. */
export interface TargetTypeTraits {
  readonly sized?: true;
  readonly scalable?: true;
  /** It has a `zeroinitializer`. */
  readonly zero?: true;
  /** A global variable may hold it. */
  readonly global?: true;
  /** It may not be on the stack, in an `alloca` or a `byval` argument, although it has a size. */
  readonly neverLocal?: true;
  readonly vectorElement?: true;
  /** It is as restricted as `token`. */
  readonly tokenLike?: true;
  /** How many type and integer parameters it must have. */
  readonly arity?: readonly [types: number, integers: number];
}

/** The first row that fits counts. A name that ends in a dot stands for all names that start with it. */
const targetTypes: readonly (readonly [name: string, versions: VersionRange, traits: TargetTypeTraits])[] = [
  ["spirv.Image", { since: 18 }, { sized: true, global: true }],
  ["spirv.SignedImage", { since: 21 }, { sized: true, global: true }],
  ["spirv.Type", { since: 21 }, { sized: true, global: true }],
  ["spirv.IntegralConstant", { since: 21 }, {}],
  ["spirv.Literal", { since: 21 }, {}],
  ["spirv.Padding", { since: 22 }, { sized: true, global: true, neverLocal: true }],
  ["spirv.", {}, { sized: true, global: true, zero: true }],
  ["aarch64.svcount", { since: 20 }, { sized: true, scalable: true, zero: true, arity: [0, 0] }],
  ["aarch64.svcount", { since: 18 }, { sized: true, scalable: true, zero: true }],
  ["aarch64.svcount", { since: 17 }, { sized: true, scalable: true }],
  ["riscv.vector.tuple", { since: 20 }, { sized: true, scalable: true, zero: true, arity: [1, 1] }],
  ["dx.Padding", { since: 22 }, { sized: true, global: true, neverLocal: true }],
  ["dx.", { since: 22 }, { sized: true, global: true, tokenLike: true }],
  ["dx.", { since: 20 }, { sized: true, global: true }],
  ["amdgcn.named.barrier", { since: 20 }, { sized: true, global: true, neverLocal: true, arity: [0, 1] }],
  ["llvm.test.vectorelement", { since: 21 }, { sized: true, vectorElement: true }],
];

const noTraits: TargetTypeTraits = {};

export function targetTypeTraits(name: string, version: LlvmVersion): TargetTypeTraits {
  for (const [pattern, versions, traits] of targetTypes) {
    const matches = pattern.endsWith(".") ? name.startsWith(pattern) : name === pattern;
    if (matches && inRange(version, versions)) return traits;
  }
  return noTraits;
}
