import type { Diagnostic } from "../engine/diagnostic.js";
import { describeOrigin, describeRelated } from "./origin-text.js";
import { printable } from "./printable.js";
import { remarksOf, type Reporter, type ReportOptions } from "./reporter.js";
import { leadingSourceOf, type RepositoryPlace } from "./source-paths.js";

function escapeData(text: string): string {
  return printable(text).replaceAll("%", "%25");
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
}

function inSource({ path, place: { line, column } }: RepositoryPlace): string {
  return `file=${escapeProperty(path)},line=${line}${column === undefined ? "" : `,col=${column}`}`;
}

function annotation(path: string, diagnostic: Diagnostic, options: ReportOptions): string {
  const { repositoryPath } = options;
  const { start, end } = diagnostic.span;
  // GitHub takes columns only on one line.
  const extent = start.line === end.line ? `col=${start.column},endColumn=${end.column}` : `endLine=${end.line}`;
  const lines = [
    // The log has only the message, and it is all that is left of a finding past the tenth.
    `${path}:${start.line}:${start.column}: ${diagnostic.message}`,
    ...describeOrigin(diagnostic),
    ...diagnostic.related.map((place) => {
      const file = place.path === undefined ? "line " : `${repositoryPath(place.path)}:`;
      return `${file}${place.span.start.line}: ${describeRelated(place)}`;
    }),
    ...remarksOf(diagnostic),
  ];
  const source = leadingSourceOf(diagnostic, options);
  const where = source ? inSource(source) : `file=${escapeProperty(path)},line=${start.line},${extent}`;
  const properties = `${where},title=${diagnostic.rule}`;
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
