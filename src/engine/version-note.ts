import { listOf } from "../ir/wording.js";
import type { LlvmVersion } from "../llvm/version.js";

const flag = "--llvm-version";

/** @param versions in rising order */
export function versionNote(versions: readonly LlvmVersion[], subject: string): string {
  const [first, last] = [versions[0]!, versions.at(-1)!];
  if (first === last) return `LLVM ${first} accepts ${subject}; check against it with \`${flag} ${last}\``;
  const named = last - first === versions.length - 1 ? `${first} to ${last}` : listOf(versions.map(String), "and");
  return `LLVM ${named} accept ${subject}; check against one with \`${flag} ${last}\``;
}

export function isVersionNote(note: string): boolean {
  return note.includes(flag);
}
