import { inRange, newestVersion, type VersionRange } from "../../src/llvm/version.js";

/** Like `Context.has`, for asking whether a fault is only one of being too new. */
export function inNewest(range: VersionRange): boolean {
  return inRange(newestVersion, range);
}
