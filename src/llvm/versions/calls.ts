import type { VersionRange } from "../version.js";

/** What only some versions accept in attributes and calls. */
export const callForms = {
  unwindTableKind: { since: 15 },
  errnoMemory: { since: 21 },
  targetMemory: { since: 22 },
  allTargetMemory: { since: 23 },
  deadByteCount: { since: 23 },
  emptyRange: { since: 20 },
  floatClassOnStruct: { since: 20 },
  stackAlignmentOnResult: { since: 21 },
  elementTypeOnResult: { since: 23 },
  /** The parser rewrites `nocapture` unseen, and leaves a misplaced one to the verifier. */
  unverifiedNocapture: { since: 21 },
  rangeBesideImmarg: { since: 21 },
  /** Later versions fold `readnone`, `readonly` and their kin on a function into one `memory(...)`. */
  contradictoryMemoryWords: { since: 16 },
  oddVscale: { until: 16 },
  hugeStackArgument: { until: 18 },
  /** An alignment above 2^14 for what a call passes by value. */
  overAlignedArgument: { since: 19 },
  alignmentOnCallbr: { since: 16 },
  nakedParameterUse: { until: 19 },
  reservedFramePointer: { since: 19 },
  unreservedFramePointer: { since: 22 },
  scalableRiscvVariant: { since: 20 },
  scalableVariantOfStruct: { since: 20 },
  callToEntryPoint: { until: 20 },
  callToPtxKernel: { until: 22 },
  callToWholeWave: { until: 21 },
  metadataInBundle: { since: 20 },
  objcClaim: { since: 21 },
  labelConstraint: { since: 15 },
  anySwifterrorSlot: { until: 14 },
  tokenOnNonConvergentCall: { since: 21 },
  repeatedConvergenceBundle: { until: 17 },
  /** A `musttail` call of an unknown `llvm.*` name is excused from matching its caller, as one of an intrinsic is. */
  musttailToUnknownIntrinsic: { until: 21 },
  bitcastAfterMusttail: { until: 22 },
  /** A third field of 0 says that the arguments come in a `va_list`. */
  modularFormatOfList: { since: 23 },
} as const satisfies Record<string, VersionRange>;

/** The versions that make a check at all. */
export const callChecks = {
  argumentAlignment: { since: 15 },
  intrinsicArgumentAlignment: { since: 15, until: 15 },
  wholeWaveConvention: { since: 22 },
  pointerAuthBundle: { since: 15 },
  kcfiBundle: { since: 16 },
  convergenceControl: { since: 17 },
  convergenceAtBlockStart: { since: 17, until: 17 },
  streamingMode: { since: 16 },
  oldMatrixState: { since: 16, until: 18 },
  matrixState: { since: 19 },
  lookupTableState: { since: 18 },
  agnosticMatrixState: { since: 20 },
  undefinedMatrixState: { since: 20, until: 22 },
  branchProtection: { since: 18 },
  /** `"branch-target-enforcement"` needs a value. */
  branchTargetValue: { since: 18, until: 18 },
  laterBranchProtection: { since: 19 },
  vectorVariant: { since: 18 },
  wideVectorFeature: { since: 18, until: 21 },
  patchableSection: { since: 21 },
  zeroedVariant: { since: 21 },
  zeroedVariantConvention: { since: 23 },
  denormalMode: { since: 20, until: 22 },
  targetFeatures: { since: 22 },
  modularFormat: { since: 22 },
  allModularFormatFields: { since: 23 },
  finiteMathFlags: { until: 22 },
  unsafeAtomicsFlag: { until: 14 },
  unsafeMathFlag: { until: 21 },
  approximateMathFlag: { since: 15, until: 21 },
  hotPatchFlags: { since: 21 },
} as const satisfies Record<string, VersionRange>;
