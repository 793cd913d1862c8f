import type { VersionRange } from "../version.js";

export const structureFeatures = {
  /** Numbered locals may skip numbers, as long as they rise. */
  numberGaps: { since: 18 },
  globalNumberGaps: { since: 19 },
  /** The parser counts a first parameter without a name when it checks the numbers of the later ones. */
  countsFirstParameter: { since: 18 },
  phiWithoutEntries: { since: 16 },
  /** A callbr's result is also defined in its indirect destinations. */
  callbrResultOnAllEdges: { since: 17 },
  /** Metadata may name an intrinsic that is never declared. */
  undeclaredIntrinsicMentions: { since: 19 },
  /** Or any other `llvm.*` global. */
  undeclaredReservedMentions: { since: 22 },
  /** A label that is too long is cut short without an error. */
  longLabels: { until: 16 },
} as const satisfies Record<string, VersionRange>;

export const longestLocalName = 1024;
