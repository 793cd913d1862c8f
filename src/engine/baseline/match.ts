// Tells the findings of one file that its baseline knows from those that are new.
import type { Checker, Inspection } from "../checker.js";
import type { BaselineStatus } from "../diagnostic.js";
import type { Finding } from "../finding.js";
import { OwnRule } from "../own-rules.js";
import { joinRepetitions } from "../repetitions.js";
import { isAddedRule } from "../settings/rule-set.js";
import { Fingerprints, keyOf, type Fingerprint } from "./fingerprint.js";
import { entryOf, findingsIn, type Entry } from "./format.js";

export interface Comparison {
  /** The new ones. */
  readonly findings: Finding[];
  readonly status: BaselineStatus;
  /** The entries without what is gone. Undefined if a new error may hide any of them, so that none must be dropped. */
  readonly remaining: readonly Entry[] | undefined;
}

const maxTwinsShown = 3;
const leavesFileUnread: readonly string[] = [OwnRule.notIr, OwnRule.notChecked, OwnRule.internal];
const damagesFunction = ["undefined-name", "value-type", "redefinition", "missing-terminator"];

/** An entry, and the findings that it has taken. */
interface Slot {
  readonly entry: Entry;
  /** Those that it counts. */
  readonly taken: Finding[];
  /** Those that another entry counts, and that show here too. */
  readonly repeated: Finding[];
}

interface Candidate {
  readonly finding: Finding;
  /** The slot of each of its fingerprints, from the lowest. */
  readonly choices: readonly (Slot | undefined)[];
  /** The slot that counts it, if it is known. */
  home?: Slot | undefined;
}

/**
 * A cause is reported at its first site, which is another one once the functions are reordered or that site is mended.
 * So a finding is recorded under the fingerprints of all its sites, and counted under the lowest.
 */
function fingerprintsOf({ rule, span, otherSites }: Finding, fingerprints: Fingerprints): Map<string, Fingerprint> {
  const all = [span, ...(otherSites ?? [])].map((site) => fingerprints.of(rule, site));
  return new Map(all.map((it) => [keyOf(it), it] as const).sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** A baseline cannot tell which of several equal findings is the new one. */
function withTwins(finding: Finding, { entry, taken, repeated }: Slot): Finding {
  const twins = [...taken, ...repeated]
    .slice(0, maxTwinsShown)
    .map(({ span }) => ({ span, message: "this one is taken as known" }));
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
    const sites = [...fingerprintsOf(finding, (fingerprints ??= new Fingerprints(text)))];
    for (const [index, [key, fingerprint]] of sites.entries()) {
      const { count = 0, repeats = 0 } = entries.get(key) ?? {};
      entries.set(key, entryOf(fingerprint, count + 1, index > 0 ? repeats + 1 : repeats));
    }
  }
  return [...entries.values()];
}

/** Whether a check says anything about the entries of a rule. */
export function looksFor(checker: Checker, rule: string): boolean {
  return checker.ruleSet.ids.has(rule) && checker.isOn(rule);
}

function hasRoom({ entry, taken, repeated }: Slot): boolean {
  return taken.length + repeated.length < entry.count;
}

function countsMore(slot: Slot | undefined): slot is Slot {
  return slot !== undefined && hasRoom(slot) && slot.taken.length < findingsIn([slot.entry]);
}

/** Fills the slots, and returns the findings that are left over. */
function distribute({ text, findings }: Inspection, slots: ReadonlyMap<string, Slot>): Finding[] {
  if (slots.size === 0 || findings.length === 0) return findings;
  const fingerprints = new Fingerprints(text);
  const candidates = joinRepetitions(findings).map((finding): Candidate => {
    const keys = finding.rule === OwnRule.internal ? [] : [...fingerprintsOf(finding, fingerprints).keys()];
    return { finding, choices: keys.map((key) => slots.get(key)) };
  });
  const place = (candidate: Candidate, slot: Slot | undefined): void => {
    slot?.taken.push(candidate.finding);
    candidate.home = slot;
  };
  const placeRepeats = ({ finding, choices, home }: Candidate): void => {
    for (const slot of choices) if (home && slot && slot !== home && hasRoom(slot)) slot.repeated.push(finding);
  };
  const unplaced = (): Candidate[] => candidates.filter(({ home }) => !home);
  // Each gets the entry that would be written for it before any other may take that.
  for (const it of candidates) place(it, it.choices.slice(0, 1).find(countsMore));
  for (const it of unplaced()) place(it, it.choices.find(countsMore));
  candidates.forEach(placeRepeats);
  // The site that counted these has been mended, and they are known by another.
  for (const it of unplaced()) {
    place(
      it,
      it.choices.find((slot) => slot && hasRoom(slot)),
    );
    placeRepeats(it);
  }
  return unplaced().map(({ finding, choices: [own] }) => (own ? withTwins(finding, own) : finding));
}

function isDamaging({ rule }: Finding): boolean {
  return damagesFunction.includes(rule);
}

/** Which entries a new error puts out of sight: the warnings of a function that it damages, and those of plugins. */
function sightTest({ text }: Inspection, fresh: readonly Finding[], checker: Checker): (entry: Entry) => boolean {
  const rejects = rejectionTest(checker);
  if (!fresh.some(rejects)) return () => false;
  const fingerprints = new Fingerprints(text);
  const sites = fresh.filter(isDamaging).flatMap((finding) => [...fingerprintsOf(finding, fingerprints).values()]);
  const damaged = new Set(sites.map((site) => site.function));
  const added = new Set(checker.ruleSet.rules.filter(isAddedRule).map(({ id }) => id));
  return (entry) => added.has(entry.rule) || (damaged.has(entry.function) && !rejects(entry));
}

function remainingOf(slots: Iterable<Slot>, isOutOfSight: (entry: Entry) => boolean): Entry[] {
  return [...slots].flatMap(({ entry, taken, repeated }) => {
    if (isOutOfSight(entry)) return entry;
    const count = taken.length + repeated.length;
    return count > 0 ? entryOf(entry, count, repeated.length) : [];
  });
}

/** @param entries those of this file */
export function compareWithBaseline(inspection: Inspection, entries: readonly Entry[], checker: Checker): Comparison {
  const sought = entries.filter(({ rule }) => looksFor(checker, rule));
  const slots = new Map(sought.map((entry): [string, Slot] => [keyOf(entry), { entry, taken: [], repeated: [] }]));
  const findings = distribute(inspection, slots);
  const known = [...slots.values()].flatMap(({ taken }) => taken);
  const isUnread = findings.some(({ rule }) => rule === "syntax" || leavesFileUnread.includes(rule));
  const remaining = isUnread ? undefined : remainingOf(slots.values(), sightTest(inspection, findings, checker));
  const gone = remaining ? Math.max(0, findingsIn(sought) - findingsIn(remaining)) : 0;
  const note = blindSpotOf(known, checker);
  const status = { known: known.length, gone, ...(note && { note }) };
  // A damaged function, type or global can also hide the findings of the code that uses it.
  return { findings, status, remaining: findings.some(isDamaging) ? undefined : remaining };
}
