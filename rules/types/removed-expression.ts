import { foldedInteger } from "../../src/analysis/values/folding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { opcodeSpan } from "../../src/ir/instructions.js";
import type { ConstantExpression } from "../../src/ir/values.js";
import { retiredExpressions } from "../../src/llvm/versions/types.js";

const widestShownResult = 128;

function advise(constant: ConstantExpression, { body }: Context): string {
  const { type, operation } = constant;
  if (type.kind === "integer" && type.bits <= widestShownResult) {
    const result = foldedInteger(constant);
    if (result !== undefined)
      return `write its result, \`${type.bits > 1 ? BigInt.asIntN(type.bits, result) : result}\``;
  }
  if (body) return `compute it with an instruction of its own: \`%value = ${operation.opcode} ...\``;
  return "write its result, or compute it with an instruction in a function";
}

export const removedExpression = defineRule({
  id: "removed-expression",
  summary: "constant expressions use only the operations that the LLVM version still has",
  value: {
    expression(constant, context) {
      const { operation } = constant;
      const acceptedBy = retiredExpressions[operation.opcode];
      if (!acceptedBy || context.has(acceptedBy)) return;
      context.report({
        span: opcodeSpan(operation),
        message: `LLVM ${context.version} has no \`${operation.opcode}\` constant expression`,
        help: advise(constant, context),
        acceptedBy,
      });
    },
  },
});
