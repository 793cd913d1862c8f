import type { VersionRange } from "../version.js";

/**
 * Words that only some versions know. The lexer lists each use of one that the chosen version lacks in
 * `Region.foreignWords`. Besides keywords, `/*` names a block comment and `#dbg` a debug record.
 */
export const keywordVersions: Readonly<Record<string, VersionRange>> = {};
