// The text of a baseline: one JSON object on each line, so that git can merge it. Every release reads every older format.
import { keyOf, type Fingerprint } from "./fingerprint.js";

/** How many findings of a file have one fingerprint. */
export interface Entry extends Fingerprint {
  readonly count: number;
  /** How many of them are only further places of a finding that another entry counts. Absent for none. */
  readonly repeats?: number | undefined;
}

export function entryOf(fingerprint: Fingerprint, count: number, repeats = 0): Entry {
  const { function: name, rule, code } = fingerprint;
  return { function: name, rule, code, count, repeats: Math.min(repeats, count) || undefined };
}

/** By the path of each file from the folder of the baseline, with forward slashes. */
export type Baseline = ReadonlyMap<string, readonly Entry[]>;

export function findingsIn(entries: readonly Entry[]): number {
  return entries.reduce((sum, { count, repeats = 0 }) => sum + count - repeats, 0);
}

const formatVersion = 1;
const header = JSON.stringify({ irsemBaseline: formatVersion });
const conflictMarker = /^(?:<{7}|={7}|>{7}|\|{7})/;
const restore = "mend the line or restore the file; to start afresh, delete it and run `--write-baseline`";

export class BaselineError extends Error {
  constructor(
    message: string,
    readonly line: number,
    readonly help: string,
  ) {
    super(message);
  }
}

type Fields = Readonly<Record<string, unknown>>;

function fieldsOf(line: string): Fields | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Fields) : undefined;
  } catch {
    return undefined;
  }
}

function isWithin(value: unknown, lowest: number, highest = Infinity): value is number {
  return Number.isSafeInteger(value) && (value as number) >= lowest && (value as number) <= highest;
}

function faultOf(fields: Fields): string | undefined {
  const { file, function: name = "", rule, code = "", count, repeats = 0, ...others } = fields;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) return `an entry has no key \`${unknown}\``;
  if (typeof file !== "string" || file === "") return "this entry names no `file`";
  if (typeof rule !== "string" || rule === "") return "this entry names no `rule`";
  if (typeof name !== "string" || typeof code !== "string") return "`function` and `code` have to be strings";
  if (!isWithin(count, 1)) return "`count` has to be a number from 1 up";
  return isWithin(repeats, 0, count) ? undefined : "`repeats` has to be a number from 0 up to `count`";
}

function checkVersion({ irsemBaseline: version }: Fields, line: number): void {
  if (version === formatVersion) return;
  if (!Number.isInteger(version) || (version as number) < 1) {
    throw new BaselineError("this is not a version of the format", line, restore);
  }
  const message = `it is in format ${version as number}, and this irsem reads only format ${formatVersion}`;
  throw new BaselineError(message, line, "update irsem");
}

function notBaseline(line: number): BaselineError {
  return new BaselineError(`it does not start with ${header}`, line, "check that this is the file that you mean");
}

/** Takes lines in any order, and several baselines one after the other. @throws BaselineError */
export function parseBaseline(text: string): Baseline {
  const files = new Map<string, Map<string, Entry>>();
  let hasHeader = false;
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    if (line.trim() === "") continue;
    if (conflictMarker.test(line)) {
      const help = "keep the lines of both sides, delete git's markers, and run `--prune-baseline`";
      throw new BaselineError("it has a merge conflict", index + 1, help);
    }
    const fields = fieldsOf(line);
    if (fields && "irsemBaseline" in fields) {
      checkVersion(fields, index + 1);
      hasHeader = true;
      continue;
    }
    if (!hasHeader) throw notBaseline(index + 1);
    const fault = fields ? faultOf(fields) : "this line is not a JSON object";
    if (fault) throw new BaselineError(fault, index + 1, restore);
    const { file, ...entry } = fields as unknown as Entry & { readonly file: string };
    if (!files.has(file)) files.set(file, new Map());
    const entries = files.get(file)!;
    // A merge can leave an entry twice. The lower count hides no new finding.
    if (entry.count < (entries.get(keyOf(entry))?.count ?? Infinity)) entries.set(keyOf(entry), entry);
  }
  if (!hasHeader) throw notBaseline(1);
  return new Map([...files].map(([file, entries]) => [file, [...entries.values()]]));
}

function sortedBy<Item>(items: Iterable<Item>, key: (item: Item) => string): Item[] {
  return [...items].sort((left, right) => (key(left) < key(right) ? -1 : 1));
}

/** An empty line parts the files, since git takes changes to neighbouring lines for a conflict. */
export function printBaseline(baseline: Baseline): string {
  const paragraphs = sortedBy(baseline, ([file]) => file).map(([file, entries]) =>
    sortedBy(entries, keyOf)
      .map((entry) => JSON.stringify({ file, ...entryOf(entry, entry.count, entry.repeats) }))
      .join("\n"),
  );
  return `${[header, ...paragraphs.filter(Boolean)].join("\n\n")}\n`;
}
