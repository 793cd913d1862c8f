import type { Diagnostic } from "../engine/diagnostic.js";
import { printable } from "./printable.js";
import { remarksOf, type Reporter, type ReportOptions } from "./reporter.js";

function escapeData(text: string): string {
  return printable(text).replaceAll("%", "%25");
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
}

function annotation(path: string, diagnostic: Diagnostic, { repositoryPath }: ReportOptions): string {
  const { start, end } = diagnostic.span;
  // GitHub takes columns only on one line.
  const extent = start.line === end.line ? `col=${start.column},endColumn=${end.column}` : `endLine=${end.line}`;
  const lines = [
    // The log has only the message, and it is all that is left of a finding past the tenth.
    `${path}:${start.line}:${start.column}: ${diagnostic.message}`,
    ...diagnostic.related.map(
      ({ path: other, span: { start }, message }) =>
        `${other === undefined ? "line " : `${repositoryPath(other)}:`}${start.line}: ${message}`,
    ),
    ...remarksOf(diagnostic),
  ];
  const properties = `file=${escapeProperty(path)},line=${start.line},${extent},title=${diagnostic.rule}`;
  return `::${diagnostic.severity} ${properties}::${lines.map(escapeData).join("%0A")}\n`;
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReporter(options: ReportOptions): Reporter {
  return {
    *file({ path, diagnostics }) {
      if (diagnostics.length === 0) return;
      const file = options.repositoryPath(path);
      for (const diagnostic of diagnostics) yield annotation(file, diagnostic, options);
    },
    end: ({ notes }) => notes.map((note) => `::notice title=irsem::${escapeData(note)}\n`),
  };
}
