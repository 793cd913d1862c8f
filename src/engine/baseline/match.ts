// Tells the findings of one file that its baseline knows from those that are new.
import type { Checker, Inspection } from "../checker.js";
import type { BaselineStatus } from "../diagnostic.js";
import type { Finding } from "../finding.js";
import { OwnRule } from "../own-rules.js";
import { joinRepetitions } from "../repetitions.js";
import { isAddedRule } from "../settings/rule-set.js";
import { Fingerprints, keyOf, type Fingerprint } from "./fingerprint.js";
import { findingsIn, type Entry } from "./format.js";

export interface Comparison {
  /** The new ones. */
  readonly findings: Finding[];
  readonly status: BaselineStatus;
  /** The entries without what is gone. Undefined if a new error has kept text from being read. */
  readonly remaining: readonly Entry[] | undefined;
}

const maxTwinsShown = 3;
const leavesFileUnread: readonly string[] = [OwnRule.notIr, OwnRule.notChecked, OwnRule.internal];
const damagesFunction = ["undefined-name", "value-type", "redefinition", "missing-terminator"];

/** An entry, and the findings that it has taken. */
interface Slot {
  readonly entry: Entry;
  readonly taken: Finding[];
}

/**
 * A cause is reported at its first site, which is another one once the functions are reordered. So a finding has the
 * fingerprints of all its sites, and is recorded under the lowest.
 */
function fingerprintsOf({ rule, span, otherSites }: Finding, fingerprints: Fingerprints): Map<string, Fingerprint> {
  const all = [span, ...(otherSites ?? [])].map((site) => fingerprints.of(rule, site));
  return new Map(all.map((it) => [keyOf(it), it] as const).sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** A baseline cannot tell which of several equal findings is the new one. */
function withTwins(finding: Finding, { entry, taken }: Slot): Finding {
  const twins = taken.slice(0, maxTwinsShown).map(({ span }) => ({ span, message: "this one is taken as known" }));
  const note = `the baseline has only ${entry.count} like this here, and cannot tell which one is new`;
  return { ...finding, related: [...finding.related, ...twins], notes: [...finding.notes, note] };
}

function rejectionTest({ ruleSet }: Checker): (finding: Pick<Finding, "rule">) => boolean {
  const ids = new Set(ruleSet.errorRules.map(({ id }) => id));
  return ({ rule }) => ids.has(rule);
}

/** What the known findings keep irsem from seeing. */
function blindSpotOf(known: readonly Finding[], checker: Checker): string | undefined {
  if (known.some(({ rule }) => leavesFileUnread.includes(rule))) {
    return "the baseline hides an error that keeps irsem from checking the file, so new faults go unseen";
  }
  if (!known.some(rejectionTest(checker))) return undefined;
  const plugins = checker.settings.plugins?.length ? "; the rules of plugins did not run" : "";
  return `the baseline hides an error for which LLVM rejects the file, and new faults near it can go unseen${plugins}`;
}

/** The entries that make all findings of a file known. A fault of irsem's own is never recorded. */
export function entriesOf({ text, findings }: Inspection): Entry[] {
  const entries = new Map<string, Entry>();
  let fingerprints: Fingerprints | undefined;
  for (const finding of joinRepetitions(findings)) {
    if (finding.rule === OwnRule.internal) continue;
    const [lowest] = fingerprintsOf(finding, (fingerprints ??= new Fingerprints(text)));
    const [key, fingerprint] = lowest!;
    entries.set(key, { ...fingerprint, count: (entries.get(key)?.count ?? 0) + 1 });
  }
  return [...entries.values()];
}

/** Whether a check says anything about the entries of a rule. */
export function looksFor(checker: Checker, rule: string): boolean {
  return checker.ruleSet.ids.has(rule) && checker.isOn(rule);
}

/** Fills the slots, and returns the findings that are left over. */
function distribute({ text, findings }: Inspection, slots: ReadonlyMap<string, Slot>): Finding[] {
  if (slots.size === 0 || findings.length === 0) return findings;
  const fingerprints = new Fingerprints(text);
  const takes = (slot: Slot | undefined, finding: Finding): boolean =>
    slot !== undefined && slot.taken.length < slot.entry.count && slot.taken.push(finding) > 0;
  const candidates = joinRepetitions(findings).map((finding) => {
    const keys = finding.rule === OwnRule.internal ? [] : [...fingerprintsOf(finding, fingerprints).keys()];
    return { finding, choices: keys.map((key) => slots.get(key)) };
  });
  // Each gets the entry that would be written for it before any other may take that.
  return candidates
    .filter(({ finding, choices }) => !takes(choices[0], finding))
    .filter(({ finding, choices }) => !choices.some((slot) => takes(slot, finding)))
    .map(({ finding, choices: [own] }) => (own ? withTwins(finding, own) : finding));
}

/** Which entries a new error puts out of sight: the warnings of a function that it damages, and those of plugins. */
function sightTest({ text }: Inspection, fresh: readonly Finding[], checker: Checker): (entry: Entry) => boolean {
  const rejects = rejectionTest(checker);
  if (!fresh.some(rejects)) return () => false;
  const fingerprints = new Fingerprints(text);
  const damaging = fresh.filter(({ rule }) => damagesFunction.includes(rule));
  const damaged = new Set(damaging.map(({ rule, span }) => fingerprints.of(rule, span).function));
  const added = new Set(checker.ruleSet.rules.filter(isAddedRule).map(({ id }) => id));
  return (entry) => added.has(entry.rule) || (damaged.has(entry.function) && !rejects(entry));
}

function remainingOf(slots: Iterable<Slot>, isOutOfSight: (entry: Entry) => boolean): Entry[] {
  return [...slots].flatMap(({ entry, taken }) => {
    if (isOutOfSight(entry)) return entry;
    return taken.length > 0 ? { ...entry, count: taken.length } : [];
  });
}

/** @param entries those of this file */
export function compareWithBaseline(inspection: Inspection, entries: readonly Entry[], checker: Checker): Comparison {
  const sought = entries.filter(({ rule }) => looksFor(checker, rule));
  const slots = new Map(sought.map((entry): [string, Slot] => [keyOf(entry), { entry, taken: [] }]));
  const findings = distribute(inspection, slots);
  const known = [...slots.values()].flatMap(({ taken }) => taken);
  const isUnread = findings.some(({ rule }) => rule === "syntax" || leavesFileUnread.includes(rule));
  const remaining = isUnread ? undefined : remainingOf(slots.values(), sightTest(inspection, findings, checker));
  const gone = remaining ? findingsIn(sought) - findingsIn(remaining) : 0;
  const note = blindSpotOf(known, checker);
  return { findings, status: { known: known.length, gone, ...(note && { note }) }, remaining };
}
