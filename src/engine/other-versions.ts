// A rule names the versions that accept a construct where it knows them. Where acceptance comes from a check that a
// version lacks, or from typed pointers, the only way to know is to try.
import { allRules } from "../../rules/index.js";
import { testedVersions, type LlvmVersion } from "../llvm/version.js";
import { analyze } from "./analyze.js";
import type { Finding } from "./finding.js";
import { Listeners } from "./listeners.js";
import { isVersionNote, versionNote } from "./version-note.js";

/** Each try is a whole run, so only small files get them. */
const largestTried = 2 ** 18;

/** Faults in any version. */
const hopeless = new Set([
  "syntax",
  "internal",
  "undefined-name",
  "redefinition",
  "missing-terminator",
  "entry-no-preds",
]);

const errorRules = allRules.filter(({ level }) => level === "error");
let listeners: Listeners | undefined;

function needsNote({ rule, notes }: Finding): boolean {
  return !notes.some(isVersionNote) && errorRules.some(({ id }) => id === rule);
}

/** Adds to each error that names no other version those which accept the whole file. */
export function noteOtherVersions(text: Buffer, version: LlvmVersion, findings: Finding[]): Finding[] {
  if (text.length > largestTried || findings.some(({ rule }) => hopeless.has(rule)) || !findings.some(needsNote))
    return findings;
  const accepts = (other: LlvmVersion): boolean =>
    analyze(text, other, (listeners ??= new Listeners(errorRules))).length === 0;
  const accepting = testedVersions.filter((other) => other !== version && accepts(other));
  if (accepting.length === 0) return findings;
  const note = versionNote(accepting, "this file");
  return findings.map((finding) => (needsNote(finding) ? { ...finding, notes: [...finding.notes, note] } : finding));
}
