import { printableAtLineStart } from "./printable.js";
import type { Reporter, ReportOptions } from "./reporter.js";
import { fullPathOf, leadingSourceOf } from "./source-paths.js";

/** One line a diagnostic, in the form that editors know from C compilers. */
export function compactReporter(options: ReportOptions): Reporter {
  return {
    *file({ path, diagnostics }) {
      for (const diagnostic of diagnostics) {
        const { span, severity, message, rule, sourceLocation } = diagnostic;
        const inIr = `${path}:${span.start.line}:${span.start.column}`;
        const place = options.sourceFirst ? (leadingSourceOf(diagnostic, options)?.place ?? sourceLocation) : undefined;
        const line = place
          ? `${fullPathOf(place)}:${place.line}:${place.column ?? 1}: ${severity}: ${message} (${inIr}) [${rule}]`
          : `${inIr}: ${severity}: ${message} [${rule}]`;
        yield `${printableAtLineStart(line)}\n`;
      }
    },
    end: () => [],
  };
}
