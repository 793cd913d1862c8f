import { defineRule, type Context } from "../../src/engine/rule.js";
import { memberAt } from "../../src/ir/indexing.js";
import type { Operation } from "../../src/ir/instructions.js";
import type { IntegerLiteral } from "../../src/ir/names.js";
import { isAggregate, type Type } from "../../src/ir/types.js";
import { quoteType } from "../../src/ir/wording.js";
import { spanning } from "../../src/source/span.js";
import { noSuchMember } from "./helpers/members.js";
import { isReported, reportMismatch, reportOperand } from "./helpers/reporting.js";

const largestIndex = 0xffff_ffffn;

function vectorAdvice({ opcode }: Operation, type: Type): string | undefined {
  return type.kind === "vector" ? `use \`${opcode.replace("value", "element")}\` on a vector` : undefined;
}

function reportIndex(operation: Operation, type: Type, index: IntegerLiteral, context: Context): void {
  if (isReported(type, context)) return;
  if (index.integer > largestIndex) return context.report({ span: index, message: "this index has more than 32 bits" });
  if (isAggregate(type)) return context.report(noSuchMember(type, index.integer, index));
  const message = `this index steps into ${quoteType(type)}, which is not a struct or an array`;
  context.report({ span: index, message, help: vectorAdvice(operation, type) });
}

function checkIndices(operation: Operation, context: Context): void {
  const { opcode, operands } = operation;
  const { indices } = operation.details;
  const whole = operands[0]!;
  let { type } = whole;
  if (!isAggregate(type)) {
    const help = type.kind === "pointer" ? "`load` it first, or use `getelementptr`" : vectorAdvice(operation, type);
    return reportOperand(whole, `the operand of \`${opcode}\``, "a struct or an array", context, { help });
  }
  for (const index of indices) {
    const member = memberAt(type, index.integer);
    if (!member || index.integer > largestIndex) return reportIndex(operation, type, index, context);
    type = member;
  }
  if (operands.length === 1 || operands[1]!.type === type) return;
  const origin = { span: spanning(indices[0]!, indices.at(-1)!), message: `this selects ${quoteType(type)}` };
  reportMismatch(operands[1]!, "the inserted value", type, origin, context);
}

export const aggregateIndex = defineRule({
  id: "aggregate-index",
  summary: "`extractvalue` and `insertvalue` name a member that exists, and keep to its type",
  operation: { extractvalue: checkIndices, insertvalue: checkIndices },
});
