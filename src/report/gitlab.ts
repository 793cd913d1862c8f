import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { fromUtf8 } from "../source/bytes.js";
import { describeOrigin } from "./origin-text.js";
import { printable, printableJson } from "./printable.js";
import { isError, type Reporter, type ReportOptions } from "./reporter.js";
import { leadingSourceOf } from "./source-paths.js";

/** A GitLab Code Quality report. */
export function gitlabReporter(options: ReportOptions): Reporter {
  let started = false;
  return {
    *file(result) {
      if (result.diagnostics.length === 0) return;
      const path = options.repositoryPath(result.path);
      const repeats = new Map<string, number>();
      for (const diagnostic of result.diagnostics) {
        const { rule, message, span } = diagnostic;
        // With no line in it, a fingerprint survives edits above. Equal ones would collapse, so repeats are counted.
        const identity = `${rule}\0${message}`;
        const repeat = repeats.get(identity) ?? 0;
        repeats.set(identity, repeat + 1);
        const source = leadingSourceOf(diagnostic, options);
        const origin = source ? [`${path}:${span.start.line}`] : describeOrigin(diagnostic).slice(0, 1);
        const issue = {
          description: printable([message, ...origin.map((text) => `(${text})`)].join(" ")),
          check_name: rule,
          fingerprint: bytesToHex(sha256(fromUtf8(`${path}\0${identity}\0${repeat}`))),
          severity: isError(diagnostic) ? "critical" : "minor",
          location: source
            ? { path: source.path, lines: { begin: source.place.line, end: source.place.line } }
            : { path, lines: { begin: span.start.line, end: span.end.line } },
        };
        yield `${started ? "," : "["}\n${printableJson(issue)}`;
        started = true;
      }
    },
    end: () => [started ? "\n]\n" : "[]\n"],
  };
}
