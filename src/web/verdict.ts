// The line above the list of findings.
import type { Diagnostic } from "../engine/diagnostic.js";
import { OwnRule } from "../engine/own-rules.js";
import { versionsFor } from "../engine/versions/version-choice.js";
import { toBytes } from "../source/bytes.js";
import { count } from "../ir/wording.js";
import type { Program } from "./documents/program.js";

export interface Verdict {
  readonly tone: "error" | "warning" | "passed" | "info";
  readonly headline: string;
  readonly rest: string;
}

export function verdictOn(
  findings: readonly Diagnostic[],
  { text, llvmVersion, fragment }: Pick<Program, "text" | "llvmVersion" | "fragment">,
): Verdict {
  if (findings.length === 0 && !/\S/.test(text)) return { tone: "info", headline: "Nothing to check yet.", rest: "" };
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const warnings = findings.length - errors;
  const counts = [
    ...(errors > 0 ? [count(errors, "error")] : []),
    ...(warnings > 0 ? [count(warnings, "warning")] : []),
  ];
  const tone = errors > 0 ? "error" : warnings > 0 ? "warning" : "passed";
  const headline = `${counts.join(" and ") || "No problems"}.`;
  if (findings.some(({ rule }) => rule === OwnRule.internal))
    return { tone, headline, rest: "irsem could not check all of this file." };

  const versions = versionsFor(llvmVersion, toBytes(text));
  const judge = `LLVM ${versions.length > 1 ? `${versions[0]} to ${versions.at(-1)}` : versions[0]}`;
  if (fragment) return { tone, headline, rest: `Checked as a fragment, for ${judge}.` };
  // A comment may hide an error, which LLVM would still find.
  if (errors === 0 && text.includes("irsem-disable"))
    return { tone, headline, rest: `Checked for ${judge}, apart from what \`irsem-disable\` comments hide.` };
  if (versions.length > 1) return { tone, headline, rest: `Checked for ${judge}.` };
  return { tone, headline, rest: `${judge} ${errors > 0 ? "rejects" : "accepts"} this file.` };
}
