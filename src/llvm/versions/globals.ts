import type { VersionRange } from "../version.js";

/** The versions that accept each construct. */
export const globalFeatures = {
  localDllExport: { until: 15 },
  hiddenDllExport: { until: 15 },
  availableExternallyAlias: { since: 16 },
  ifuncWithAnyLinkage: { until: 14 },
  ifuncWithAnyDllStorage: { until: 21 },
  ifuncAttachments: { since: 22 },
  declaredResolver: { until: 14 },
  /** A resolver is judged by the type written before it, and may be any address that derives from a function. */
  resolverByWrittenType: { until: 15 },
  /** `inttoptr (ptrtoint X)` is folded to `X` whatever the data layout. */
  foldedRoundTrip: { until: 21 },
  usesOfSpecialGlobals: { until: 16 },
  unsizedInitializer: { until: 20 },
  scalableInArray: { until: 17 },
  scalableInArrayInStruct: { until: 19 },
  /** Only a global's own type is asked whether it may be global, not the types that it holds. */
  anyTargetTypeInAggregate: { until: 19 },
  wideAddressSpaces: { until: 15 },
  symbolicAddressSpaces: { since: 16 },
  /** `addrspace("")` finds a pointer entry that has no name. */
  emptyAddressSpaceName: { since: 22 },
  /** The triple is normalized first, so that `mingw32` counts as Windows and parts may be left out. */
  normalizedTriple: { since: 19, until: 20 },
  uefiIsCoff: { since: 18 },
  mipsIsCoff: { since: 20 },
  /** A variable with `sanitize_memtag` cannot have a section. */
  sectionExcludesTag: { since: 20, until: 20 },
  largerThanAddressSpace: { until: 22 },
  /** The functions of `@llvm.global_ctors` and `@llvm.global_dtors` may be any `ptrauth` constants. */
  signedStructors: { until: 22 },
  /** `module asm` takes properties, and more than one string. */
  assemblyBlocks: { since: 23 },
} as const satisfies Record<string, VersionRange>;

export const layoutFeatures = {
  /** Surplus text is ignored, and numbers have wider limits. */
  lenient: { until: 19 },
  overalignedByte: { until: 15 },
  indexWiderThanPointer: { until: 17 },
  pointerFlagsAndNames: { since: 22 },
  /** The flags `z` and `o` of a pointer entry, which say whether null is all zeros or all ones. */
  nullPointerFlags: { since: 23 },
  /** `ve`: a vector is aligned as its elements are. */
  elementAlignedVectors: { since: 23 },
  /** Of several `target datalayout` lines only the last is read. */
  onlyLastIsRead: { since: 16 },
} as const satisfies Record<string, VersionRange>;

export const memoryFeatures = {
  pointerExchange: { since: 15 },
  floatVectorUpdate: { since: 19 },
  integerVectorUpdate: { since: 23 },
  vectorLoadAndStore: { since: 22 },
  amdgpuAllocaInAnySpace: { until: 20 },
  /** A `getelementptr` may step into a vector whose elements are not whole bytes. */
  addressOfPartialByte: { until: 22 },
  /** The module flag `"require-logical-pointer"` has no effect. */
  ignoredLogicalPointers: { until: 22 },
} as const satisfies Record<string, VersionRange>;

export const exceptionFeatures = {
  /** A clause's type, not its keyword, says whether it is a catch or a filter. */
  clauseKindByType: { until: 19 },
  /** An invoke of an intrinsic that cannot throw may unwind to a pad of any funclet. */
  nounwindInvokeAnywhere: { since: 19 },
  runtimeCallWithoutFunclet: { until: 16 },
  /** Each indirect destination of a callbr is also passed as a `blockaddress`, and no destination is repeated. */
  callbrByBlockAddress: { until: 14 },
  callbrOfIntrinsic: { since: 22 },
} as const satisfies Record<string, VersionRange>;
