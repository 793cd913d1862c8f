import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import { kindVersions, nodeKinds } from "../../src/llvm/debug/debug-nodes.js";
import { removeStatement } from "../../src/source/edits.js";
import { removeWithComma } from "../../src/source/list-edits.js";
import { suggestion } from "../../src/source/suggest.js";
import { growingFix, type GrowingFix } from "../shared/growing-fix.js";
import { newerTypeFix } from "./helpers/older-fields.js";
import { isKnownKind } from "./helpers/schema.js";
import { quoteKind } from "./helpers/wording.js";

function withoutAssignIds(context: Context): GrowingFix {
  return growingFix(context, "!DIAssignID", "hint-loss", "remove each `!DIAssignID` and its attachments");
}

function remedy(node: MetadataNode, context: Context): Pick<Report, "fix" | "cause"> {
  if (node.kind !== "DIAssignID") return { fix: newerTypeFix(node, context.module) };
  const fix = withoutAssignIds(context);
  if (node.id >= 0) fix.edits.push(removeStatement(context.module.source, node));
  return { fix, cause: node.kind };
}

function checkKind(node: MetadataNode, context: Context): void {
  const { version, report } = context;
  if (node.kind === "tuple" || isKnownKind(node.kind, version)) return;
  const acceptedBy = kindVersions.get(node.kind);
  const known = [...nodeKinds].filter((kind) => isKnownKind(kind, version));
  report({
    span: node.kindSpan,
    message: acceptedBy ? `LLVM ${version} has no ${quoteKind(node)}` : `${quoteKind(node)} is not a kind of node`,
    ...(acceptedBy ? { help: "remove the node and its uses" } : suggestion(node.kind, known, "!")),
    acceptedBy,
    ...(acceptedBy && remedy(node, context)),
  });
}

export const debugNodeKind = defineRule({
  id: "debug-node-kind",
  summary: "specialized metadata nodes are of a kind that LLVM knows, and may stand where they are written",
  node: { "*": checkKind },
  attachment: {
    DIAssignID({ attachment }, context) {
      if (attachment.node.kind !== "DIAssignID" || isKnownKind("DIAssignID", context.version)) return;
      withoutAssignIds(context).edits.push(...(removeWithComma(context.module.source, attachment) ?? []));
    },
  },
  module({ namedMetadata }, { version, report }) {
    for (const { operands } of namedMetadata) {
      for (const { node } of operands) {
        if (node.id >= 0 || node.kind === "DIExpression" || !isKnownKind(node.kind, version)) continue;
        report({
          span: node.kindSpan,
          message: `a ${quoteKind(node)} cannot be written inside named metadata`,
          help: node.kind === "DIArgList" ? undefined : "define it as a numbered node, and list its number",
        });
      }
    }
  },
});
