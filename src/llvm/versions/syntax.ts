import type { VersionRange } from "../version.js";

/** Differences that change how text is read, before any rule sees it. */
export const syntaxFeatures = {
  /** Pointers always have a pointee. */
  typedPointersOnly: { until: 14 },
  /** The first `*` or `ptr` in the file decides whether pointers have a pointee. */
  pointerModeByFirstUse: { since: 15, until: 15 },
} as const satisfies Record<string, VersionRange>;
