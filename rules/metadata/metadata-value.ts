import { defineRule, type Context } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import type { Metadata } from "../../src/ir/metadata.js";
import { formatName } from "../../src/ir/names.js";
import { quoteLocal } from "../../src/ir/wording.js";

function reportLocals(operands: readonly Metadata[], context: Context): void {
  for (const operand of operands) {
    if (operand.kind === "list") {
      reportLocals(operand.items, context);
    } else if (operand.kind === "node" && operand.node.kind === "DIArgList" && operand.node.id < 0) {
      reportLocals(operand.node.operands, context);
    } else if (operand.kind === "value" && operand.value.kind === "local" && operand.value.target) {
      context.report({
        span: operand.value,
        message: `a node belongs to the whole module, and cannot hold the local ${quoteLocal(operand.value)}`,
        help: `an intrinsic takes a local directly: \`metadata ${formatType(operand.value.type)} ${formatName("%", operand.value.name)}\``,
      });
    }
  }
}

function reportRoundTrip(operand: Metadata, { report }: Context): void {
  if (operand.kind !== "value" || operand.value.type.kind !== "metadata") return;
  // A name of another type has its own report.
  const { value } = operand;
  if (value.kind === "global" || (value.kind === "local" && value.target?.type !== value.type)) return;
  report({ span: operand, message: "a value of the type `metadata` cannot be wrapped in metadata again" });
}

export const metadataValue = defineRule({
  id: "metadata-value",
  summary: "the values in metadata nodes are constants, and none is itself of the type `metadata`",
  node: {
    "*"(node, context) {
      // Outside a function, a local is an undefined name.
      if (context.body && node.kind !== "DIArgList") reportLocals(node.operands, context);
    },
    tuple({ operands }, context) {
      for (const operand of operands) reportRoundTrip(operand, context);
    },
  },
  value: { metadata: ({ metadata }, context) => reportRoundTrip(metadata, context) },
});
