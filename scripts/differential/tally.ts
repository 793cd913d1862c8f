import type { Diagnostic, IrsemVerdict } from "./ask-irsem.js";
import type { LlvmVerdict } from "./ask-llvm.js";

export const faultClasses = ["false error", "missed", "misplaced", "crash", "hang"] as const;

export type FaultClass = (typeof faultClasses)[number];

export interface Disagreement {
  readonly faultClass: FaultClass;
  /** What disagreements with one cause are likely to share. */
  readonly kind: string;
  readonly detail: string;
}

/** A message without what differs from file to file. */
export function blanked(message: string): string {
  return message
    .replace(/"[^"]*"|'[^']*'(?!\w)|`[^`]*`|[%@][-\w$.]+/g, "_")
    .replace(/\d+/g, "N")
    .trim();
}

/** LLVM often names the token after the fault, so all back to the line of code before counts too. */
function touches(error: Diagnostic, line: number, text: string): boolean {
  const before = text.split("\n", line - 1).findLastIndex((content) => !/^\s*(;|$)/.test(content)) + 1;
  const lines = [error, ...(error.related ?? [])].flatMap(({ span }) => [span.start.line, span.end.line]);
  return lines.some((touched) => touched >= before && touched <= line);
}

export function compare(llvm: LlvmVerdict, irsem: IrsemVerdict, text: string): Disagreement | undefined {
  if (irsem.kind !== "checked") return { faultClass: irsem.kind, kind: blanked(irsem.message), detail: irsem.message };
  if (llvm.kind === "unknown") return undefined;
  const [first] = irsem.errors;
  const ours = first ? `line ${first.span.start.line}: ${first.message}` : "";
  if (llvm.kind === "valid") return first && { faultClass: "false error", kind: first.rule, detail: ours };
  const kind = blanked(llvm.message);
  const theirs = (llvm.line > 0 ? `line ${llvm.line}: ` : "") + llvm.message;
  if (!first) return { faultClass: "missed", kind, detail: theirs };
  if (llvm.line === 0 || irsem.errors.some((error) => touches(error, llvm.line, text))) return undefined;
  return { faultClass: "misplaced", kind, detail: `${theirs}; irsem has ${ours}` };
}

/** Messages quote the checked files. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "?");
}

/** The outcome for one set of files. */
export class Tally {
  private readonly verdicts = { valid: 0, invalid: 0, "invalid-debug": 0, unknown: 0 };
  private readonly disagreements: (Disagreement & { readonly path: string })[] = [];

  constructor(readonly title: string) {}

  get total(): number {
    return Object.values(this.verdicts).reduce((sum, amount) => sum + amount);
  }

  add(path: string, verdict: LlvmVerdict, disagreement: Disagreement | undefined): void {
    this.verdicts[verdict.kind]++;
    if (disagreement) this.disagreements.push({ ...disagreement, path });
  }

  /** In percent of the files on which that fault is possible. */
  rate(faultClass: FaultClass): number {
    return (100 * this.membersOf(faultClass).length) / Math.max(1, this.chances(faultClass));
  }

  /** @param examples how many files to name for each kind */
  format(examples: number): string {
    const { valid, unknown } = this.verdicts;
    const split = `${valid} valid, ${this.chances("missed")} invalid, ${unknown} without LLVM's verdict`;
    const classes = faultClasses.flatMap((faultClass) => this.formatClass(faultClass, examples));
    return [`${this.title}: ${this.total} (${split})`, ...classes].map(printable).join("\n");
  }

  private formatClass(faultClass: FaultClass, examples: number): string[] {
    const members = this.membersOf(faultClass);
    const byKind = new Map<string, string[]>();
    for (const { kind, path, detail } of members) {
      if (!byKind.has(kind)) byKind.set(kind, []);
      byKind.get(kind)!.push(`            ${path}: ${detail}`);
    }
    const kinds = [...byKind].sort(([, left], [, right]) => right.length - left.length);
    return [
      `  ${faultClass}: ${members.length} of ${this.chances(faultClass)} (${this.rate(faultClass).toFixed(2)}%)`,
      ...kinds.flatMap(([kind, rows]) => [`${String(rows.length).padStart(8)}  ${kind}`, ...rows.slice(0, examples)]),
    ];
  }

  private membersOf(faultClass: FaultClass): typeof this.disagreements {
    return this.disagreements.filter((disagreement) => disagreement.faultClass === faultClass);
  }

  private chances(faultClass: FaultClass): number {
    if (faultClass === "false error") return this.verdicts.valid;
    if (faultClass === "crash" || faultClass === "hang") return this.total;
    return this.verdicts.invalid + this.verdicts["invalid-debug"];
  }
}
