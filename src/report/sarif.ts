import type { RuleInfo } from "../engine/settings/rule-info.js";
import type { Diagnostic } from "../engine/diagnostic.js";
import { packageVersion } from "../generated/manifest.js";
import { count } from "../ir/wording.js";
import { utf8Length } from "../source/bytes.js";
import { nodeModule } from "../source/host.js";
import { printableJson } from "./printable.js";
import { errorsFirst, isError, type Reporter, type ReportOptions, type Summary } from "./reporter.js";
import { plainMessage, resultOf } from "./sarif-result.js";

// GitHub rejects an upload past either of the first two, and a description past the third.
const maxResults = 25_000;
const maxGzippedBytes = 10_000_000;
const maxDescription = 1024;

interface Entry {
  /** From the root of the repository. */
  readonly path: string;
  readonly diagnostic: Diagnostic;
}

function descriptorOf({ id, group, level, summary, page }: RuleInfo): object {
  const firstParagraph = (page.split("\n\n")[1] ?? summary).replaceAll("\n", " ").trim();
  return {
    id,
    shortDescription: { text: plainMessage(summary).slice(0, maxDescription) },
    fullDescription: { text: plainMessage(firstParagraph).slice(0, maxDescription) },
    // GitHub renders help as it is, so its braces stay single.
    help: { text: page, markdown: page },
    defaultConfiguration: { level: level === "error" ? "error" : "warning", enabled: level !== "off" },
    properties: { tags: [group] },
  };
}

function logOf(
  entries: readonly Entry[],
  { failures, notes }: Summary,
  notice: string | undefined,
  options: ReportOptions,
): string {
  const fired = new Set(entries.map(({ diagnostic }) => diagnostic.rule));
  const rules = fired.size > 0 ? options.listRules().filter(({ id }) => fired.has(id)) : [];
  const ruleIndexes = new Map(rules.map(({ id }, index) => [id, index]));
  const run = {
    tool: { driver: { name: "irsem", semanticVersion: packageVersion, rules: rules.map(descriptorOf) } },
    columnKind: "utf16CodeUnits",
    newlineSequences: ["\r\n", "\n", "\r"],
    invocations: [
      {
        executionSuccessful: failures.length === 0,
        toolExecutionNotifications: [
          ...failures.map(({ message }) => ({ level: "error", message: { text: plainMessage(message) } })),
          ...notes.map((note) => ({ level: "note", message: { text: plainMessage(note) } })),
          ...(notice === undefined ? [] : [{ level: "warning", message: { text: notice } }]),
        ],
      },
    ],
    results: entries.map(({ path, diagnostic }) =>
      resultOf(path, diagnostic, ruleIndexes.get(diagnostic.rule), options),
    ),
  };
  const $schema = "https://json.schemastore.org/sarif-2.1.0.json";
  return `${printableJson({ $schema, version: "2.1.0", runs: [run] })}\n`;
}

function fitsUpload(log: string): boolean {
  if (utf8Length(log) <= maxGzippedBytes) return true;
  // A browser cannot compress at once, so there the log itself has to fit.
  return (nodeModule("zlib")?.gzipSync(log).length ?? Infinity) <= maxGzippedBytes;
}

/** SARIF 2.1.0, within the limits of GitHub code scanning. */
export function sarifReporter(options: ReportOptions): Reporter {
  const entries: Entry[] = [];
  const isErrorEntry = ({ diagnostic }: Entry): boolean => isError(diagnostic);
  return {
    file({ path, diagnostics }) {
      if (diagnostics.length === 0) return [];
      const inRepository = options.repositoryPath(path);
      for (const diagnostic of diagnostics) entries.push({ path: inRepository, diagnostic });
      return [];
    },
    end(summary) {
      const { errors, warnings } = summary;
      for (let limit = Math.min(entries.length, maxResults); ; limit >>= 1) {
        const kept = errorsFirst(entries, limit, isErrorEntry);
        const keptErrors = kept.filter(isErrorEntry).length;
        const leftOut = `${count(errors - keptErrors, "error")} and ${count(warnings - kept.length + keptErrors, "warning")}`;
        const notice =
          limit < entries.length ? `the SARIF report leaves out ${leftOut} to fit GitHub's limits` : undefined;
        const log = logOf(kept, summary, notice, options);
        if (limit > 0 && !fitsUpload(log)) continue;
        if (notice) options.notify(notice);
        return [log];
      }
    },
  };
}
