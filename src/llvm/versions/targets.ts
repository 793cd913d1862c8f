import type { VersionRange } from "../version.js";

export const targetFeatures = {
  /** Before, a coroutine was marked with the string attribute `"coroutine.presplit"`. */
  presplitKeyword: { since: 15 },
} as const satisfies Record<string, VersionRange>;
