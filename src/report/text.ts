import { count, listOf } from "../ir/wording.js";
import { toBytes } from "../source/bytes.js";
import { LineIndex } from "../source/positions.js";
import { drawFrame } from "./frame.js";
import { paletteOf, type Palette } from "./palette.js";
import { printable } from "./printable.js";
import { errorsFirst, isError, type Reporter, type ReportOptions, type Summary } from "./reporter.js";
import { describeRest, foldDiagnostics, leadOf, type Fold } from "./text-folds.js";

const maxPerFile = 100;

function verdictOf(
  { files, errors, warnings, hiddenWarnings, fixed, failures, unwritten }: Summary,
  palette: Palette,
): string {
  const unchecked = failures.length - unwritten;
  const found = [
    ...(errors > 0 ? [palette.error(count(errors, "error"))] : []),
    ...(warnings > 0 ? [palette.warning(count(warnings, "warning"))] : []),
  ];
  const problems =
    found.length > 0 ? listOf(found, "and") : palette.success(hiddenWarnings > 0 ? "no errors" : "no problems");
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

/** Code frames for people, and a closing summary. */
export function textReporter({ color, unfold }: ReportOptions): Reporter {
  const palette = paletteOf(color);
  let someRule: string | undefined;
  let hasFolded = false;
  return {
    *file({ path, diagnostics, source }) {
      if (diagnostics.length === 0) return;
      someRule ??= diagnostics[0]!.rule;
      const lines = new LineIndex(toBytes(source));
      const folds = unfold ? diagnostics.map((diagnostic): Fold => [diagnostic]) : foldDiagnostics(diagnostics);
      hasFolded ||= folds.length < diagnostics.length;
      let covered = 0;
      for (const fold of unfold ? folds : errorsFirst(folds, maxPerFile, ([first]) => isError(first))) {
        covered += fold.length;
        yield `${drawFrame(path, leadOf(fold), lines, palette, describeRest(fold))}\n`;
      }
      if (covered === diagnostics.length) return;
      const shown = `only ${covered} of the ${diagnostics.length} problems in ${printable(path)} are shown`;
      yield `${palette.strong("note")}: ${shown}; \`--unfold\` shows them all\n\n`;
    },
    *end(summary) {
      if (summary.files === 0 && summary.failures.length > 0) return;
      for (const note of summary.notes) yield `${palette.strong("note")}: ${printable(note)}\n`;
      yield verdictOf(summary, palette) + fixHintOf(summary);
      if (hasFolded) yield "problems that share a cause are folded; `--unfold` shows each in full\n";
      if (someRule) yield `for more about a rule, run \`irsem explain ${someRule}\`\n`;
    },
  };
}
