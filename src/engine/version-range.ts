// Checks a file that has to suit several versions of LLVM.
import type { LlvmVersion } from "../llvm/version.js";
import { mergeFindings, type Finding } from "./finding.js";
import { isVersionNote, nameVersions } from "./version-note.js";

interface Shared {
  readonly finding: Finding;
  readonly versions: LlvmVersion[];
}

/**
 * The findings of all versions, each once and with a note that names its versions. A message may mention the version,
 * so findings go by rule and place. The oldest version's stands for the rest, since its fix suits the most versions.
 */
export function findInEach(versions: readonly LlvmVersion[], find: (version: LlvmVersion) => Finding[]): Finding[] {
  const byPlace = new Map<string, Shared[]>();
  for (const version of versions) {
    const counts = new Map<string, number>();
    for (const finding of find(version)) {
      const place = `${finding.rule} ${finding.span.start} ${finding.span.end}`;
      const index = counts.get(place) ?? 0;
      counts.set(place, index + 1);
      const shared = byPlace.get(place) ?? [];
      byPlace.set(place, shared);
      (shared[index] ??= { finding, versions: [] }).versions.push(version);
    }
  }
  return mergeFindings([...byPlace.values()].flat().map((shared) => withVersions(shared, versions)));
}

function withVersions({ finding, versions }: Shared, checked: readonly LlvmVersion[]): Finding {
  const others = checked.filter((version) => !versions.includes(version));
  const found = `found under ${nameVersions(versions)}`;
  // The advice to choose another version is for those who have not said which ones they need.
  const notes = others.length === 0 ? finding.notes : finding.notes.filter((note) => !isVersionNote(note));
  const note = others.length === 0 ? found : `${found}, and not under ${nameVersions(others)}`;
  return { ...finding, notes: [note, ...notes] };
}
