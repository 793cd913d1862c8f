// Checks a file that has to suit several versions of LLVM.
import { inRange, type LlvmVersion } from "../../llvm/version.js";
import { mergeFindings, type Finding, type Fix } from "../finding.js";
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
  const findings = [...byPlace.values()].flat().map((shared) => withVersions(shared, versions));
  return mergeFindings(withFixesFor(versions, findings));
}

/** A fix whose text means something else in one of the versions is not safe. Findings that shared a fix still do. */
function withFixesFor(versions: readonly LlvmVersion[], findings: readonly Finding[]): Finding[] {
  const unsafeForms = new Map<Fix, Fix>();
  return findings.map((finding) => {
    const { fix, notes } = finding;
    if (!fix || !("kind" in fix) || !fix.holdsIn) return finding;
    const { holdsIn } = fix;
    const others = versions.filter((version) => !inRange(version, holdsIn));
    if (others.length === 0) return finding;
    if (!unsafeForms.has(fix)) unsafeForms.set(fix, { ...fix, kind: "behavior-change" });
    const note = `what the fix writes has no effect under ${nameVersions(others)}`;
    return { ...finding, fix: unsafeForms.get(fix), notes: [...notes, note] };
  });
}

function withVersions({ finding, versions }: Shared, checked: readonly LlvmVersion[]): Finding {
  const others = checked.filter((version) => !versions.includes(version));
  const found = `found under ${nameVersions(versions)}`;
  // The advice to choose another version is for those who have not said which ones they need.
  const notes = others.length === 0 ? finding.notes : finding.notes.filter((note) => !isVersionNote(note));
  const note = others.length === 0 ? found : `${found}, and not under ${nameVersions(others)}`;
  return { ...finding, notes: [note, ...notes] };
}
