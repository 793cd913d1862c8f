import type { VersionRange } from "../version.js";

export const structureFeatures = {
  /** Numbered locals may skip numbers, as long as they rise. */
  numberGaps: { since: 18 },
  globalNumberGaps: { since: 19 },
  /** The parser counts a first parameter without a name when it checks the numbers of the later ones. */
  countsFirstParameter: { since: 17 },
  phiWithoutEntries: { since: 16 },
  /** A callbr's result is also defined in its indirect destinations. */
  callbrResultOnAllEdges: { since: 17 },
  /** Metadata may name an `llvm.*` global that is never declared. */
  undeclaredIntrinsicMentions: { since: 19 },
  /** A label that is too long is cut short without an error. */
  longLabels: { until: 17 },
} as const satisfies Record<string, VersionRange>;

export const longestLocalName = 1024;
