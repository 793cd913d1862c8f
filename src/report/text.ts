import type { CheckResult } from "../engine/diagnostic.js";
import { count, listOf } from "../ir/wording.js";
import { ExtractIndex, LineIndex } from "../source/positions.js";
import { drawFrame, withClosingLine } from "./frame.js";
import { paletteOf, type Palette } from "./palette.js";
import { printable } from "./printable.js";
import { errorsFirst, isError, type Reporter, type ReportOptions, type Summary } from "./reporter.js";
import { describeRest, foldDiagnostics, leadOf } from "./text-folds.js";
import { ShownFindings, type Repeats } from "./text-repeats.js";

const maxPerFile = 100;

function verdictOf(
  { files, errors, warnings, hiddenWarnings, fixed, failures, unwritten, baseline }: Summary,
  palette: Palette,
): string {
  const unchecked = failures.length - unwritten;
  const age = baseline ? "new " : "";
  const found = [
    ...(errors > 0 ? [palette.error(count(errors, `${age}error`))] : []),
    ...(warnings > 0 ? [palette.warning(count(warnings, `${age}warning`))] : []),
  ];
  const problems =
    found.length > 0 ? listOf(found, "and") : palette.success(`no ${age}${hiddenWarnings > 0 ? "errors" : "problems"}`);
  const clauses = [
    `checked ${count(files, "file")}: ${fixed > 0 ? `applied ${count(fixed, "fix", "fixes")}, ${problems} left` : problems}`,
    ...(unwritten > 0 ? [palette.error(`${count(unwritten, "file")} could not be written`)] : []),
    ...(unchecked > 0 ? [palette.error(`${count(unchecked, "other")} could not be checked`)] : []),
  ];
  return `${clauses.join("; ")}\n`;
}

function fixHintOf({ safelyFixable, unsafelyFixable }: Summary): string {
  const unsafely = "with `--fix --unsafe-fixes`";
  if (safelyFixable === 0) return unsafelyFixable === 0 ? "" : `${unsafelyFixable} can be fixed ${unsafely}\n`;
  return `${safelyFixable} can be fixed with \`--fix\`${unsafelyFixable > 0 ? `, and ${unsafelyFixable} more ${unsafely}` : ""}\n`;
}

/** A frame, or a note, that waits for the end of the run: any later file may have the same finding. */
interface Held {
  readonly text: string;
  readonly repeats?: Repeats;
}

/** Code frames for people, and a closing summary. */
export function textReporter({ color, unfold }: ReportOptions): Reporter {
  const palette = paletteOf(color);
  const shown = new ShownFindings();
  const held: Held[] = [];
  let someRule: string | undefined;
  let hasFolded = false;

  function hold({ path, diagnostics }: CheckResult, lines: LineIndex): void {
    const own = shown.withoutRepeats(path, diagnostics);
    const folds = foldDiagnostics(own);
    hasFolded ||= folds.length < diagnostics.length;
    let covered = diagnostics.length - own.length;
    for (const fold of errorsFirst(folds, maxPerFile, ([first]) => isError(first))) {
      covered += fold.length;
      held.push({ text: drawFrame(path, leadOf(fold), lines, palette, describeRest(fold)), repeats: shown.show(fold) });
    }
    if (covered === diagnostics.length) return;
    const part = `only ${covered} of the ${diagnostics.length} problems in ${printable(path)} are shown`;
    held.push({ text: `${palette.strong("note")}: ${part}; \`--unfold\` shows them all\n` });
  }

  return {
    *file(result) {
      const { path, diagnostics, source, sourceLines } = result;
      if (diagnostics.length === 0) return;
      someRule ??= diagnostics[0]!.rule;
      const lines = sourceLines ? new ExtractIndex(source, sourceLines) : new LineIndex(source);
      if (!unfold) return hold(result, lines);
      for (const diagnostic of diagnostics) yield `${drawFrame(path, diagnostic, lines, palette)}\n`;
    },
    *end(summary) {
      for (const { text, repeats } of held) {
        const elsewhere = repeats?.describe();
        yield `${elsewhere === undefined ? text : withClosingLine(text, elsewhere, palette)}\n`;
      }
      if (summary.files === 0 && summary.failures.length > 0) return;
      for (const note of summary.notes) yield `${palette.strong("note")}: ${printable(note)}\n`;
      yield verdictOf(summary, palette) + fixHintOf(summary);
      if (summary.baselineNote) yield `${summary.baselineNote}\n`;
      if (hasFolded) yield "problems that share a cause are folded; `--unfold` shows each in full\n";
      if (someRule) yield `for more about a rule, run \`irsem explain ${someRule}\`\n`;
    },
  };
}
