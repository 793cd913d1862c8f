import { builtInRules } from "../../rules/index.js";
import { Checker } from "../engine/checker.js";
import { diagnose } from "../engine/diagnose.js";
import type { CheckResult } from "../engine/diagnostic.js";
import { link } from "../engine/link/link.js";
import type { LlvmVersion } from "../llvm/version.js";

/** Checks the files of an example, which are linked if there are several. Those of `wanted` that are off are switched on. */
export function checkProgram(
  sources: readonly Buffer[],
  llvmVersion: LlvmVersion,
  wanted: readonly string[],
): CheckResult[] {
  const switchedOn = builtInRules.rules.filter(({ id, level }) => level === "off" && wanted.includes(id));
  const rules = Object.fromEntries(switchedOn.map(({ id }) => [id, "warn" as const]));
  const isProgram = sources.length > 1;
  const checker = new Checker(builtInRules, { llvmVersion, rules, link: isProgram });
  const files = sources.map((source, index) => ({
    path: `${String.fromCharCode("a".charCodeAt(0) + index)}.ll`,
    source,
    summary: isProgram ? checker.inspect(source).summary : undefined,
  }));
  const linkFindings = link(builtInRules, files);
  return files.map((file) => {
    const inspection = checker.inspect(file.source, linkFindings.get(file));
    return { path: file.path, diagnostics: diagnose(inspection, checker.severityOf), source: inspection.text };
  });
}
