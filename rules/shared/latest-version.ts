import { inRange, latestVersion, type VersionRange } from "../../src/llvm/version.js";

/** Like `Context.has`, for asking whether a fault is only one of being too new. */
export function inLatest(range: VersionRange): boolean {
  return inRange(latestVersion, range);
}
