import { foldedInteger, isSymbolic } from "../../src/analysis/values/folding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Operation } from "../../src/ir/instructions.js";
import { isAggregate, isInteger, type VectorType } from "../../src/ir/types.js";
import { typedSpan, type Value } from "../../src/ir/values.js";
import { quoteType } from "../../src/ir/wording.js";
import { checkSameType } from "./helpers/operand-pairs.js";
import { reportMismatch, reportOperand } from "./helpers/reporting.js";

function vectorOf({ opcode, operands }: Operation, context: Context): VectorType | undefined {
  const first = operands[0]!;
  if (first.type.kind === "vector") return first.type;
  const hasTwin = isAggregate(first.type) && opcode !== "shufflevector";
  const help = hasTwin ? `use \`${opcode.replace("element", "value")}\` on a struct or an array` : undefined;
  reportOperand(first, `the first operand of \`${opcode}\``, "a vector", context, { help });
  return undefined;
}

function checkElementAccess(operation: Operation, context: Context): void {
  const { opcode, operands } = operation;
  const vector = vectorOf(operation, context);
  const index = operands[operands.length - 1]!;
  if (!vector) return;
  if (opcode === "insertelement" && operands[1]!.type !== vector.element) {
    const origin = { span: typedSpan(operands[0]!), message: `its elements are ${quoteType(vector.element)}` };
    reportMismatch(operands[1]!, "the inserted value", vector.element, origin, context);
  } else if (index.type.kind !== "integer") {
    reportOperand(index, `the index of \`${opcode}\``, "an integer", context);
  }
}

function laneFault(lane: Value, input: VectorType): string | undefined {
  const position =
    lane.kind === "integer" && lane.number >= 0 && lane.number < input.length ? lane.number : foldedInteger(lane);
  if (position === undefined) {
    return lane.kind === "expression" && isSymbolic(lane) ? "a mask holds only plain numbers and `poison`" : undefined;
  }
  if (input.scalable) return position > 0 ? "a scalable mask selects only element 0" : undefined;
  const last = 2 * input.length - 1;
  return position > last ? `a mask for two of ${quoteType(input)} selects elements 0 to ${last}` : undefined;
}

function checkMask(mask: Value, first: Value, input: VectorType, { report }: Context): void {
  if (mask.kind === "local" || (mask.kind === "expression" && isSymbolic(mask))) {
    const help = "to pick elements at run time, use `extractelement` and `insertelement`";
    return report({ span: mask, message: "the mask of `shufflevector` must be a constant list of numbers", help });
  }
  if (mask.kind !== "vector" && mask.kind !== "splat") return;
  for (const lane of mask.elements) {
    const message = laneFault(lane, input);
    if (!message) continue;
    const related = [{ span: typedSpan(first), message: "the first of the two vectors" }];
    return report({
      span: lane,
      message,
      related,
      help: "write `poison` for an element that does not matter",
      guess: "poison",
    });
  }
}

function checkShuffle(operation: Operation, context: Context): void {
  const input = vectorOf(operation, context);
  const mask = operation.operands[2]!;
  if (!input || !checkSameType(operation, 0, context)) return;
  const { type } = mask;
  if (type.kind === "vector" && isInteger(type.element, 32) && type.scalable === input.scalable) {
    return checkMask(mask, operation.operands[0]!, input, context);
  }
  const wanted = `a ${input.scalable ? "scalable" : "fixed"} vector of \`i32\``;
  reportOperand(mask, "the mask of `shufflevector`", wanted, context);
}

export const vectorOperation = defineRule({
  id: "vector-operation",
  summary: "`extractelement`, `insertelement` and `shufflevector` get vectors, and indices or masks that fit them",
  operation: { extractelement: checkElementAccess, insertelement: checkElementAccess, shufflevector: checkShuffle },
});
