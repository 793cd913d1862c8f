// A rule names the versions that accept a construct where it knows them. Where acceptance comes from a check that a
// version lacks, or from typed pointers, the only way to know is to try.
import { defaultVersion, llvmVersions, newestVersion, type LlvmVersion } from "../../llvm/version.js";
import type { analyze } from "../traversal/analyze.js";
import type { Finding } from "../finding.js";
import { Listeners } from "../traversal/listeners.js";
import type { RuleSet } from "../settings/rule-set.js";
import { isVersionNote, versionNote } from "./version-note.js";

/** Each try is a whole run, so only small files get them. */
const largestTried = 2 ** 18;

/** Most files are wrong in every version. The others are only tried if one of these accepts the file. */
const triedFirst: readonly LlvmVersion[] = [14, 15, 16, 19, defaultVersion, newestVersion];

const faultsInEveryVersion = new Set([
  "syntax",
  "internal",
  "undefined-name",
  "redefinition",
  "missing-terminator",
  "entry-no-preds",
]);

const listenersBySet = new WeakMap<RuleSet, Listeners>();

/** Adds to each error that names no other version those which accept the whole file. */
export function noteOtherVersions(
  ruleSet: RuleSet,
  text: Uint8Array,
  version: LlvmVersion,
  findings: Finding[],
  analyzer: typeof analyze,
): Finding[] {
  const needsNote = ({ rule, notes }: Finding): boolean =>
    !notes.some(isVersionNote) && ruleSet.errorRules.some(({ id }) => id === rule);
  if (
    text.length > largestTried ||
    findings.some(({ rule }) => faultsInEveryVersion.has(rule)) ||
    !findings.some(needsNote)
  )
    return findings;
  const listeners = listenersBySet.get(ruleSet) ?? new Listeners(ruleSet.errorRules);
  listenersBySet.set(ruleSet, listeners);
  const verdicts = new Map([[version, false]]);
  const accepts = (other: LlvmVersion): boolean => {
    if (!verdicts.has(other)) verdicts.set(other, analyzer(text, other, listeners).length === 0);
    return verdicts.get(other)!;
  };
  if (!triedFirst.some(accepts)) return findings;
  const note = versionNote(llvmVersions.filter(accepts), "this file");
  return findings.map((finding) => (needsNote(finding) ? { ...finding, notes: [...finding.notes, note] } : finding));
}
