import type { Severity } from "../engine/diagnostic.js";
import { count } from "../ir/wording.js";
import { paletteOf } from "./palette.js";
import { printable } from "./printable.js";
import type { Reporter, ReportOptions } from "./reporter.js";
import { textReporter } from "./text.js";

interface Tally {
  readonly rule: string;
  readonly severity: Severity;
  findings: number;
  files: number;
  fixable: number;
}

/** The text report with a table of how often each rule reported in place of the findings. */
export function statisticsReporter(options: ReportOptions): Reporter {
  const palette = paletteOf(options.color);
  const tallies = new Map<string, Tally>();
  return {
    file({ diagnostics }) {
      const inFile = new Set<Tally>();
      for (const { rule, severity, fix } of diagnostics) {
        const key = `${rule} ${severity}`;
        const tally = tallies.get(key) ?? { rule, severity, findings: 0, files: 0, fixable: 0 };
        tallies.set(key, tally);
        tally.findings++;
        if (fix) tally.fixable++;
        inFile.add(tally);
      }
      for (const tally of inFile) tally.files++;
      return [];
    },
    *end(summary) {
      const rows = [...tallies]
        .sort(([leftKey, left], [rightKey, right]) => right.findings - left.findings || (leftKey < rightKey ? -1 : 1))
        .map(([, tally]) => tally);
      const ruleWidth = Math.max(0, ...rows.map(({ rule }) => rule.length));
      for (const { rule, severity, findings, files, fixable } of rows) {
        const amount = String(findings).padStart(String(rows[0]!.findings).length);
        const level = palette[severity](severity.padEnd("warning".length));
        const remark = `in ${count(files, "file")}${fixable > 0 ? `, ${fixable} with a fix` : ""}`;
        yield `${amount}  ${level}  ${printable(rule).padEnd(ruleWidth)}  ${remark}\n`;
      }
      if (rows.length > 0) yield "\n";
      yield* textReporter(options).end(summary);
    },
  };
}
