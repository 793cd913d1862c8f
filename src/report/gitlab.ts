import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { fromUtf8 } from "../source/bytes.js";
import { printable, printableJson } from "./printable.js";
import { isError, type Reporter, type ReportOptions } from "./reporter.js";

/** A GitLab Code Quality report. */
export function gitlabReporter({ repositoryPath }: ReportOptions): Reporter {
  let started = false;
  return {
    *file(result) {
      if (result.diagnostics.length === 0) return;
      const path = repositoryPath(result.path);
      const repeats = new Map<string, number>();
      for (const diagnostic of result.diagnostics) {
        const { rule, message, span } = diagnostic;
        // With no line in it, a fingerprint survives edits above. Equal ones would collapse, so repeats are counted.
        const identity = `${rule}\0${message}`;
        const repeat = repeats.get(identity) ?? 0;
        repeats.set(identity, repeat + 1);
        const issue = {
          description: printable(message),
          check_name: rule,
          fingerprint: bytesToHex(sha256(fromUtf8(`${path}\0${identity}\0${repeat}`))),
          severity: isError(diagnostic) ? "critical" : "minor",
          location: { path, lines: { begin: span.start.line, end: span.end.line } },
        };
        yield `${started ? "," : "["}\n${printableJson(issue)}`;
        started = true;
      }
    },
    end: () => [started ? "\n]\n" : "[]\n"],
  };
}
