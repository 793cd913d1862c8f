import type { LlvmVersion, VersionRange } from "../version.js";

/** The versions whose `llc` was asked for the tables in targets/data. The last one's `clang` was asked too. */
export const askedVersions: readonly LlvmVersion[] = [14, 15, 16, 19, 22];

export const lastAskedVersion: LlvmVersion = askedVersions.at(-1)!;

export const targetFeatures = {
  /** The code generators refuse the conventions that the table marks with `+`. */
  markedConventionsRefused: { since: lastAskedVersion },
  /** Before, a coroutine was marked with the string attribute `"coroutine.presplit"`. */
  presplitKeyword: { since: 15 },
} as const satisfies Record<string, VersionRange>;
