import { keepsDebugInfo } from "../../src/analysis/metadata/debug-version.js";
import { defineRule, type AttachmentSite, type Context } from "../../src/engine/rule.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import type { Attachment } from "../../src/ir/metadata.js";
import type { Module } from "../../src/ir/module.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { insert } from "../../src/source/edits.js";
import { debugAttachmentOf, isKeptOnInstruction, subprogramOwners } from "./helpers/attached.js";
import { subprogramOf } from "./helpers/chains.js";
import { hasValidFields } from "./helpers/field-faults.js";
import { isOfKind } from "./helpers/field-forms.js";
import { isDefinition, isDistinct, isTrue, numberOf } from "./helpers/field-values.js";
import { definitionOf, describeNodeKind, quoteNode } from "./helpers/wording.js";

function checkKind(attachment: Attachment, owner: string, kind: string, { version, has, report }: Context): void {
  const { node } = attachment;
  // A `!DIArgList` cannot be attached at all.
  if (isOfKind(node.kind, kind, version) || (node.kind === "DIArgList" && !has(debugFeatures.argListIsNode))) return;
  const isBareVariable = node.kind === "DIGlobalVariable" && kind === "DIGlobalVariableExpression";
  report({
    span: attachment,
    message: `the \`!dbg\` of ${owner} must be a \`!${kind}\`, not ${describeNodeKind(node)}`,
    related: definitionOf(node),
    help: isBareVariable ? "wrap it in `!DIGlobalVariableExpression(var: ..., expr: !DIExpression())`" : undefined,
  });
}

function checkAtomGroup(attachment: Attachment, { module, report }: Context): void {
  const location = attachment.node;
  if (numberOf(location.field("atomGroup")) === 0) return;
  const subprogram = subprogramOf(location, module);
  if (!subprogram || isTrue(subprogram.field("keyInstructions"))) return;
  if (!hasValidFields(location, module) || !hasValidFields(subprogram, module)) return;
  report({
    span: attachment,
    message: `this location has an \`atomGroup\`, but ${quoteNode(subprogram)} does not use key instructions`,
    related: [...definitionOf(location), ...definitionOf(subprogram)],
    help: "add `keyInstructions: true` to the subprogram",
    guess: subprogram.field("keyInstructions") ? undefined : [insert(subprogram.end - 1, ", keyInstructions: true")],
    cause: `atoms ${subprogram.start}`,
  });
}

function checkOnFunction(attachment: Attachment, owner: FunctionValue, context: Context): void {
  const { node } = attachment;
  const site = { span: attachment, related: definitionOf(node) };
  const first = debugAttachmentOf(owner)!;
  if (owner.bodySpan === undefined) {
    if (!isDistinct(node)) return;
    const help = "attach a subprogram declaration, with `spFlags: 0` and no `unit`";
    context.report({ ...site, message: "the `!dbg` of a function declaration cannot be `distinct`", help });
  } else if (attachment !== first) {
    const related = [{ span: first, message: "the first is here" }];
    context.report({ span: attachment, message: "a function definition can have only one `!dbg`", related });
  } else if (node.kind !== "DISubprogram") {
    checkKind(attachment, "a function definition", "DISubprogram", context);
  } else if (!isDistinct(node) && !isDefinition(node)) {
    const help = "attach a `distinct` subprogram with `spFlags: DISPFlagDefinition` and a `unit`";
    context.report({ ...site, message: "the `!dbg` of a function definition must be `distinct`", help });
  }
}

function checkSite(site: AttachmentSite, context: Context): void {
  const { attachment, owner } = site;
  if (owner.kind === "instruction") {
    const isKept = isKeptOnInstruction(site, context.module);
    if (attachment.node.kind === "DILocation") return isKept ? checkAtomGroup(attachment, context) : undefined;
    if (isKept || context.has(debugFeatures.parserChecksLocations))
      checkKind(attachment, "an instruction", "DILocation", context);
  } else if (owner.kind === "ifunc") {
    if (!context.has(debugFeatures.ifuncAttachments)) return;
    context.report({ span: attachment, message: "an ifunc cannot have a `!dbg`" });
  } else if (keepsDebugInfo(context.module)) {
    if (owner.kind === "function") checkOnFunction(attachment, owner, context);
    if (owner.kind === "variable") checkKind(attachment, "a global variable", "DIGlobalVariableExpression", context);
  }
}

function checkSharing(module: Module, { report }: Context): void {
  if (!keepsDebugInfo(module)) return;
  for (const [subprogram, owners] of subprogramOwners(module)) {
    if (owners.length === 1 || !subprogram.distinct) continue;
    const first = owners[0]!;
    // A function that is defined twice has an error of its own.
    for (const other of owners.filter(({ name }) => name !== first.name)) {
      report({
        span: debugAttachmentOf(other)!,
        message: `the subprogram ${quoteNode(subprogram)} already belongs to ${quoteGlobal(first)}`,
        related: [{ span: debugAttachmentOf(first)!, message: "first attached here" }],
        help: "give each function definition a subprogram of its own",
      });
    }
  }
}

export const debugAttachment = defineRule({
  id: "debug-attachment",
  summary: "each `!dbg` attachment is the right node for its instruction, function or variable",
  module: checkSharing,
  attachment: { dbg: checkSite },
});
