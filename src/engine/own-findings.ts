// Findings that the checker makes itself, outside the traversal.
import { signOfPassLog } from "../source/dump-headers.js";
import type { Encoding } from "../source/encoding.js";
import { leaveOut, type ForeignFile } from "../source/foreign.js";
import type { Span } from "../source/span.js";
import { recognizeTemplate } from "../source/templates.js";
import type { Finding } from "./finding.js";
import { OwnRule } from "./own-rules.js";

/** A finding on the file as a whole, unless it is given a span. */
export function makeFinding(parts: Pick<Finding, "rule" | "message"> & Partial<Finding>): Finding {
  const span = { start: 0, end: 0 };
  return {
    span,
    label: undefined,
    related: [],
    notes: [],
    help: undefined,
    fix: undefined,
    cause: undefined,
    ...parts,
  };
}

export function encodingFinding({ name, lossless }: Encoding): Finding {
  const isMarkOnly = name === "UTF-8";
  return makeFinding({
    rule: OwnRule.encoding,
    message: `the file ${isMarkOnly ? "starts with a byte-order mark" : `is in ${name}`}, which LLVM cannot read`,
    notes: isMarkOnly ? [] : ["Windows PowerShell's `>` writes UTF-16"],
    help: "save it as UTF-8 without a byte-order mark",
    fix: lossless ? { description: "rewrite the file as plain UTF-8", kind: "repair", edits: [] } : undefined,
  });
}

export function foreignFinding({ description, help, sign }: ForeignFile): Finding {
  return makeFinding({
    rule: OwnRule.notIr,
    message: `the file is ${description}, not textual IR that LLVM can read`,
    related: sign ? [{ span: sign, message: "IR has no such line" }] : [],
    help,
  });
}

/** The one finding that stands for all others, if the syntax errors among them show that the file is a template. */
export function templateFinding(text: Uint8Array, findings: readonly Finding[]): Finding | undefined {
  const errors = findings.filter(({ rule }) => rule === "syntax").map(({ span }) => span);
  const template = errors.length > 0 ? recognizeTemplate(text, errors) : undefined;
  if (!template) return undefined;
  const { description, expansion, sign } = template;
  const [first] = errors as [Span];
  return makeFinding({
    rule: OwnRule.notIr,
    span: sign,
    message: `the file is ${description}, not textual IR that LLVM can read`,
    related: first.end < sign.start ? [{ span: first, message: "the first text that is not IR" }] : [],
    help: `${expansion} and check the result; to skip this file, ${leaveOut}`,
  });
}

/** The one finding that stands for all others, if they come from reading a pass log as one module. */
export function passLogFinding(
  text: Uint8Array,
  findings: readonly Finding[],
  isFragment: boolean,
): Finding | undefined {
  const isRejected = findings.some(
    ({ rule }) => rule === "syntax" || rule === "redefinition" || rule === "undefined-name",
  );
  const span = isRejected ? signOfPassLog(text, isFragment) : undefined;
  const message = "the file is a log of passes, not one module; check it with `--pass-log`";
  return span && makeFinding({ rule: OwnRule.notIr, span, message, label: "this starts a dump" });
}

/** @param obstacle the error that keeps them from running, if its rule is on */
export function skippedPluginsFinding(obstacle?: Finding): Finding {
  return makeFinding({
    rule: OwnRule.notChecked,
    message: "the rules of plugins did not run on this file, because LLVM would reject it",
    related: obstacle ? [{ span: obstacle.span, message: obstacle.message }] : [],
    notes: [`the error is ${obstacle ? "suppressed, or lowered to a warning" : "one of a rule that is switched off"}`],
    help: "mend that error, or accept this with the comment `; irsem-disable-file not-checked`",
  });
}

export function crashFinding(error: unknown): Finding {
  return makeFinding({
    rule: OwnRule.internal,
    message: `irsem failed on this file: ${error instanceof Error ? error.message : String(error)}`,
    help: "this is a fault in irsem, and says nothing about your file",
  });
}
