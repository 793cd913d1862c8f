import { defineRule, type Context } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import { kindVersions, nodeKinds } from "../../src/llvm/debug/debug-nodes.js";
import { didYouMean } from "../../src/source/suggest.js";
import { isKnownKind } from "./helpers/schema.js";
import { quoteKind } from "./helpers/wording.js";

function checkKind(node: MetadataNode, { version, report }: Context): void {
  if (node.kind === "tuple" || isKnownKind(node.kind, version)) return;
  const acceptedBy = kindVersions.get(node.kind);
  const known = [...nodeKinds].filter((kind) => isKnownKind(kind, version));
  report({
    span: node.kindSpan,
    message: acceptedBy ? `LLVM ${version} has no ${quoteKind(node)}` : `${quoteKind(node)} is not a kind of node`,
    help: acceptedBy ? "remove the node and its uses" : didYouMean(node.kind, known, "!"),
    acceptedBy,
  });
}

export const debugNodeKind = defineRule({
  id: "debug-node-kind",
  summary: "specialized metadata nodes are of a kind that LLVM knows, and may stand where they are written",
  node: { "*": checkKind },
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
