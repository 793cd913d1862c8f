import type { VersionRange } from "../version.js";

/** The versions that make each check of metadata. Earlier ones take anything there. */
export const metadataChecks = {
  accessGroups: { since: 15 },
  memprof: { since: 15 },
  emptyNonnull: { since: 16 },
  kcfiType: { since: 16 },
  associated: { since: 17 },
  absoluteSymbol: { since: 17 },
  equalRangeLimits: { since: 17 },
  mmra: { since: 19 },
  pointerAuthenticationFlags: { since: 19 },
  noaliasAddressSpace: { since: 20 },
  /** A memprof block has one allocation type, and then only pairs of sizes. */
  memprofLayout: { since: 22 },
  calleeType: { since: 22 },
  profileNames: { since: 21 },
  /** An `unknown` profile names the pass that made it. */
  unknownProfilePass: { since: 22 },
  valueProfiles: { since: 21 },
  allocToken: { since: 22 },
  captures: { since: 22 },
  nofree: { since: 22 },
  implicitRef: { since: 22 },
  tripCounts: { since: 22 },
  errnoTbaa: { since: 22 },
  /** `!noundef`, `!nofpclass` and `!invariant.load` */
  loadedValues: { since: 23 },
  cacheHints: { since: 23 },
  inlineHistory: { since: 23 },
  /** The attachments for GPU kernels and ELF sections. */
  targetNumbers: { since: 23 },
  /** The module flags for pointer authentication and AMDGPU buffers. */
  targetFlags: { since: 23 },
  memprofNeedsCallsite: { since: 23 },
  /** The values of a value profile are integers, and differ. */
  profiledValues: { since: 23 },
} as const satisfies Record<string, VersionRange>;

/** The versions that accept each form. */
export const metadataFeatures = {
  minimumFlags: { since: 15 },
  callbrWeights: { since: 16 },
  vectorRanges: { since: 17 },
  annotationTuples: { since: 17 },
  /** A string such as `!"expected"` before the branch weights. */
  weightOrigins: { since: 19 },
  memprofTotalSize: { since: 19, until: 19 },
  memprofSizePairs: { since: 20 },
  /** A callee's type starts with an offset. */
  calleeTypeOffsets: { until: 22 },
  bareCalleeTypes: { since: 23 },
  unknownProfiles: { since: 21 },
  unknownFunctionProfiles: { since: 22 },
  /** Of two attachments with one name on a global, LLVM goes by the last, and no longer by the first. */
  lastGlobalAttachment: { since: 23 },
  bareUnknownProfiles: { since: 21, until: 21 },
} as const satisfies Record<string, VersionRange>;

/** The versions that rewrite a module flag as they read it. */
export const moduleFlagUpgrades = {
  branchProtectionToMinimum: { since: 15 },
  picLevelToMinimum: { since: 16 },
  codeObjectVersionKey: { since: 19 },
} as const satisfies Record<string, VersionRange>;

export const useListFeatures = {
  /** Numbers, `null` and other plain data keep no list of uses, and an order for one is ignored. */
  plainDataHasNoUses: { since: 21 },
} as const satisfies Record<string, VersionRange>;

/** The versions that accept each form in a summary entry. */
export const summaryFeatures = {
  memoryProfiles: { since: 16 },
  mixedAllocations: { since: 16, until: 16 },
  hotAllocations: { since: 17 },
  tailCalls: { since: 18 },
  importTypes: { since: 19 },
  emptyStacks: { since: 21 },
  nullAliasees: { since: 21 },
  keptNames: { since: 23 },
  /** `relbf:` is read and dropped, so it may stand beside `hotness:`. */
  ignoredFrequencies: { since: 23 },
  /** A reference to a number that was skipped, below that of an earlier `gv`. */
  skippedReferences: { until: 18 },
} as const satisfies Record<string, VersionRange>;
