import { listOf } from "../ir/wording.js";
import type { LlvmVersion } from "../llvm/version.js";

const flag = "--llvm-version";

/** "LLVM 15", "LLVM 15 to 18" or "LLVM 14, 15 and 22". @param versions in rising order */
export function nameVersions(versions: readonly LlvmVersion[]): string {
  const [first, last] = [versions[0]!, versions.at(-1)!];
  const isRun = versions.length > 2 && last - first === versions.length - 1;
  return `LLVM ${isRun ? `${first} to ${last}` : listOf(versions.map(String), "and")}`;
}

/** @param versions in rising order */
export function versionNote(versions: readonly LlvmVersion[], subject: string): string {
  const [accept, one] = versions.length === 1 ? ["accepts", "it"] : ["accept", "one"];
  return `${nameVersions(versions)} ${accept} ${subject}; check against ${one} with \`${flag} ${versions.at(-1)}\``;
}

export function isVersionNote(note: string): boolean {
  return note.includes(flag);
}
