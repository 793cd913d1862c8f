// Reads modules whose comments say which findings they should get, and holds diagnostics to them.
import type { Diagnostic } from "../engine/diagnostic.js";
import type { LlvmVersion, VersionChoice } from "../llvm/version.js";
import type { RefusedFix } from "./refused-fixes.js";

/** `; error[rule]: part of the message`, on the line where the finding starts. The message part is optional. */
export interface Expectation {
  readonly line: number;
  readonly severity: string;
  readonly rule: string;
  readonly text: string;
}

const expectation = /; (error|warning)\[([\w/-]+)\](?:: (.*?))?(?= ; (?:error|warning)\[|\r?$)/g;

/** A line `; --- title` starts another module in the same text, since LLVM gives one verdict for a module. */
export function splitModules(text: string): string[] {
  return text.split(/^(?=; --- )/m);
}

/** From a `; llvm: 15` comment. */
export function statedVersion(text: string): LlvmVersion | undefined {
  const digits = /^; llvm: (\d+)/m.exec(text)?.[1];
  return digits === undefined ? undefined : (Number(digits) as LlvmVersion);
}

export function expectationsIn(text: string): Expectation[] {
  return text.split("\n").flatMap((content, index) =>
    [...content.matchAll(expectation)].map(([, severity, rule, message]) => ({
      line: index + 1,
      severity: severity!,
      rule: rule!,
      text: message ?? "",
    })),
  );
}

export function mismatches(
  expectations: readonly Expectation[],
  diagnostics: readonly Diagnostic[],
): { missing: Expectation[]; unexpected: Expectation[] } {
  const unexpected = diagnostics.map(({ span, severity, rule, message }) => ({
    line: span.start.line,
    severity,
    rule,
    text: message,
  }));
  const missing = expectations.filter(({ line, severity, rule, text }) => {
    const index = unexpected.findIndex(
      (found) => found.line === line && found.severity === severity && found.rule === rule && found.text.includes(text),
    );
    if (index >= 0) unexpected.splice(index, 1);
    return index < 0;
  });
  return { missing, unexpected };
}

type Check = (
  text: string,
  expectedRules: readonly string[],
  version: VersionChoice | undefined,
) => { readonly diagnostics: readonly Diagnostic[]; readonly refusals: readonly RefusedFix[] };

/** @throws Error that lists the mismatches of all modules in `source`, by their lines in it */
export function testExamples(source: string, check: Check): void {
  const complaints: string[] = [];
  let linesBefore = 0;
  for (const text of splitModules(source)) {
    const expected = expectationsIn(text);
    const rules = expected.map(({ rule }) => rule);
    const { diagnostics, refusals } = check(text, rules, statedVersion(text));
    const found = mismatches(expected, diagnostics);
    for (const [kind, list] of Object.entries(found)) {
      for (const { line, severity, rule, text: message } of list) {
        complaints.push(`line ${linesBefore + line}: ${kind} ${severity}[${rule}]${message && `: ${message}`}`);
      }
    }
    for (const { line, rule, reason } of refusals) complaints.push(`line ${linesBefore + line}: [${rule}]: ${reason}`);
    linesBefore += text.split("\n").length - 1;
  }
  if (complaints.length > 0) throw new Error(`the findings are not the expected ones\n${complaints.join("\n")}`);
}
