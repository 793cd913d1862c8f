import type { VersionRange } from "../version.js";

/** How intrinsics are declared and checked. Old forms are listed in llvm/intrinsics/upgrades.ts. */
export const intrinsicFeatures = {
  /** A call declares the intrinsic that it names. */
  implicitDeclarations: { since: 18 },
  /** Even a name that is no intrinsic, as long as all its calls have one type. */
  implicitUnknownNames: { since: 18, until: 18 },
  /** An old form is upgraded without a declaration too. */
  implicitOldForms: { since: 22 },
  /** An intrinsic's own attributes are put even on a declaration of the wrong type, where they may not fit. */
  attributesOnWrongDeclarations: { until: 20 },
  /** In its place, a wrong declaration keeps the written attributes. */
  wrongDeclarationsKeepAttributes: { since: 21 },
  /** A declaration must fit the intrinsic even if nothing calls it. */
  unusedDeclarationsChecked: { since: 23 },
  /** A vector that is split into equal parts must have a length that they divide. Earlier versions round down. */
  evenVectorParts: { since: 23 },
  /** MMX intrinsics take `x86_mmx`; later ones take `<1 x i64>`. */
  mmxType: { until: 19 },
  /** A call of `llvm.ctlz` or `llvm.cttz` by a wrongly mangled name gets `false` for its flag. */
  remanglingDropsZeroFlag: { until: 21 },
  /** The five-parameter `llvm.memcpy` and its kin hand their attributes on to the new call. */
  upgradeKeepsAttributes: { since: 15 },
  immediateRanges: { since: 21 },
  invokeWasmThrow: { since: 20 },
  varargsStartChecked: { since: 19 },
  threadLocalOperand: { since: 19 },
  lifetimeOfAllocaOnly: { since: 22 },
  exclusiveElementType: { since: 15 },
  statepointElementType: { since: 15 },
  undefStatepoint: { since: 16 },
  relocationStrategy: { since: 16 },
  pointerMaskTypes: { since: 18 },
  vectorLrint: { since: 18 },
  vectorLround: { since: 20 },
  vpSpliceIndex: { since: 21 },
  /** The pattern of `llvm.experimental.memset.pattern` must have a size. */
  sizedPatterns: { since: 21 },
  matrixOperandShapes: { since: 17 },
  matrixStrideWidth: { since: 22 },
  layoutDependentResults: { since: 21 },
  anyregPatchpointResult: { since: 19 },
  prefetchCacheType: { since: 16 },
  /** Later, the signature holds this size. */
  tensorMapSize: { until: 20 },
  /** Later, the signature holds these limits. */
  prefetchLimits: { until: 22 },
  /** The offset of `llvm.vector.splice` and its kin must lie inside the vector. */
  spliceOffsetChecked: { until: 22 },
  /** The alignment, promise and function of `llvm.coro.id`, and the token of `llvm.coro.begin`. */
  coroutineOperands: { since: 23 },
  entryStackPointer: { since: 23 },
  floatClassMask: { since: 16 },
  separateStorage: { since: 16 },
  assumeBundlesNeedTrue: { since: 22 },
  /** The second input of a `dereferenceable` assumption need not be a constant. */
  variableDereferenceable: { since: 21 },
  numericUnwindTable: { since: 15 },
  /** The bundles after an `align` or `separate_storage` one are checked too. */
  everyAssumeBundleChecked: { since: 21 },
  /** Only a few attributes can be assumed, and each has a form of its own. */
  fewAssumptions: { since: 23 },
  chainFlags: { since: 23 },
  sharedMemoryLoadSizes: { since: 23 },
  chainNeedsUnreachable: { since: 21 },
  chainFromGraphicsShaders: { since: 22 },
  execInputInRegister: { since: 21 },
} as const satisfies Record<string, VersionRange>;
