import type { VersionRange } from "../version.js";

/** The versions that accept each use of a type. */
export const typeFeatures = {
  /** A struct that holds itself by value may be defined, as long as nothing needs its size. */
  recursiveStructs: { until: 19 },
} as const satisfies Record<string, VersionRange>;
