import { printableAtLineStart } from "./printable.js";
import type { Reporter } from "./reporter.js";

/** One line a diagnostic, in the form that editors know from C compilers. */
export function compactReporter(): Reporter {
  return {
    *file({ path, diagnostics }) {
      for (const { span, severity, message, rule } of diagnostics) {
        const line = `${path}:${span.start.line}:${span.start.column}: ${severity}: ${message} [${rule}]`;
        yield `${printableAtLineStart(line)}\n`;
      }
    },
    end: () => [],
  };
}
