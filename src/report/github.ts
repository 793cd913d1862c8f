import type { Diagnostic } from "../engine/diagnostic.js";
import { printable } from "./printable.js";
import { remarksOf, type Reporter, type ReportOptions } from "./reporter.js";

function escapeData(text: string): string {
  return printable(text).replaceAll("%", "%25");
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
}

function annotation(file: string, diagnostic: Diagnostic): string {
  const { start, end } = diagnostic.span;
  // GitHub takes columns only on one line.
  const extent = start.line === end.line ? `col=${start.column},endColumn=${end.column}` : `endLine=${end.line}`;
  const lines = [
    diagnostic.message,
    ...diagnostic.related.map(({ span, message }) => `line ${span.start.line}: ${message}`),
    ...remarksOf(diagnostic),
  ];
  const properties = `file=${file},line=${start.line},${extent},title=${diagnostic.rule}`;
  return `::${diagnostic.severity} ${properties}::${lines.map(escapeData).join("%0A")}\n`;
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReporter({ repositoryPath }: ReportOptions): Reporter {
  return {
    *file({ path, diagnostics }) {
      if (diagnostics.length === 0) return;
      const file = escapeProperty(repositoryPath(path));
      for (const diagnostic of diagnostics) yield annotation(file, diagnostic);
    },
    end: () => [],
  };
}
