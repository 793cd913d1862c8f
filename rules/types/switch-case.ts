import { foldedInteger } from "../../src/analysis/values/folding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Instruction } from "../../src/ir/instructions.js";
import { typedSpan, type Value } from "../../src/ir/values.js";
import { quoteType } from "../../src/ir/wording.js";
import { isNotNumber } from "./helpers/literals.js";
import { reportOperand } from "./helpers/reporting.js";

function reportRepeat(value: Value, first: Value, { report }: Context): void {
  const isCut = value.kind === "integer" && first.kind === "integer" && value.integer !== first.integer;
  report({
    span: value,
    message: "this `switch` already has a case for this value",
    related: [{ span: first, message: "the first case" }],
    notes: isCut ? [`both are the same bits in ${quoteType(value.type)}`] : [],
  });
}

function checkCases({ operands }: Instruction, context: Context): void {
  const condition = operands[0]!;
  if (condition.type.kind !== "integer") {
    const help = condition.type.kind === "pointer" ? "convert it with `ptrtoint`" : undefined;
    return reportOperand(condition, "the condition of `switch`", "an integer", context, { help });
  }
  const seen = new Map<bigint, Value>();
  for (let position = 2; position < operands.length; position += 2) {
    const value = operands[position]!;
    const number = foldedInteger(value);
    if (value.type !== condition.type) {
      reportOperand(value, "a case of this `switch`", quoteType(condition.type), context, {
        related: [{ span: typedSpan(condition), message: "the condition" }],
        cause: String(condition.start),
      });
    } else if (number !== undefined) {
      const first = seen.get(number);
      if (first) reportRepeat(value, first, context);
      else seen.set(number, value);
    } else if (isNotNumber(value)) {
      const help = "compare other values with `icmp`, and branch with `br`";
      context.report({ span: value, message: "a case must be a constant number", help });
    }
  }
}

export const switchCase = defineRule({
  id: "switch-case",
  summary: "a `switch` tests an integer against distinct numbers of the same type",
  instruction: { switch: checkCases },
});
