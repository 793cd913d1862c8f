import { defineRule, type Context } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { describeOperandKind, fieldSpan } from "./helpers/wording.js";

function reportUnlessNode(list: MetadataNode, role: string, { has, report }: Context): void {
  if (has(debugFeatures.argListIsNode)) return;
  report({
    span: list.kindSpan,
    message: `a \`!DIArgList\` cannot be ${role}`,
    help: "write it in place, as the value of a debug record",
    acceptedBy: debugFeatures.argListIsNode,
  });
}

export const debugArgList = defineRule({
  id: "debug-arg-list",
  summary: "a `!DIArgList` is written in place and holds typed values",
  node: {
    DIArgList(list, context) {
      if (list.id >= 0) reportUnlessNode(list, "a numbered node", context);
      for (const operand of list.operands) {
        if (operand.kind === "value" && operand.field === "") continue;
        const found = operand.field === "" ? describeOperandKind(operand) : "a field";
        context.report({ span: fieldSpan(operand), message: `a \`!DIArgList\` holds typed values, not ${found}` });
      }
    },
  },
  attachment: {
    "*"({ attachment: { node } }, context) {
      if (node.id < 0 && node.kind === "DIArgList") reportUnlessNode(node, "an attachment", context);
    },
  },
});
