import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import manifest from "../../package.json" with { type: "json" };
import { allRules } from "../../rules/index.js";
import { analyze } from "../engine/analyze.js";
import type { Finding } from "../engine/finding.js";
import { Listeners } from "../engine/listeners.js";
import type { LlvmVersion } from "../llvm/version.js";
import { LineIndex } from "../source/positions.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    version: { type: "boolean" },
    "no-config": { type: "boolean" },
    format: { type: "string" },
    "llvm-version": { type: "string", default: "22" },
  },
});
const listeners = new Listeners(allRules.filter(({ level }) => level !== "off"));
const warnings = new Set(allRules.filter(({ level }) => level !== "error").map(({ id }) => id));

function findingsOf(source: Buffer): Pick<Finding, "rule" | "message" | "span" | "related">[] {
  try {
    return analyze(source, Number(values["llvm-version"]) as LlvmVersion, listeners);
  } catch (error) {
    return [{ rule: "internal", message: String(error), span: { start: 0, end: 0 }, related: [] }];
  }
}

const files = positionals.slice(1).map((path) => {
  const source = readFileSync(path === "-" ? 0 : path);
  const lines = new LineIndex(source);
  const diagnostics = findingsOf(source).map((finding) => ({
    ...finding,
    severity: warnings.has(finding.rule) ? "warning" : "error",
    span: lines.range(finding.span),
    related: finding.related.map(({ message, span }) => ({ message, span: lines.range(span) })),
  }));
  return { path, diagnostics };
});

if (values.version) console.log(manifest.version);
else if (values.format === "json") console.log(JSON.stringify({ version: 1, files }));
else {
  for (const { path, diagnostics } of files) {
    for (const { span, severity, rule, message } of diagnostics) {
      console.log(`${path}:${span.start.line}:${span.start.column}: ${severity}[${rule}]: ${message}`);
    }
  }
}
process.exitCode = files.some((file) => file.diagnostics.some(({ severity }) => severity === "error")) ? 1 : 0;
