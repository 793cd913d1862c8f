import { defineRule, type Context } from "../../src/engine/rule.js";
import { opcodeSpan } from "../../src/ir/instructions.js";
import type { ConstantExpression } from "../../src/ir/values.js";
import { retiredExpressions } from "../../src/llvm/versions/types.js";
import { replaceExpression } from "./helpers/expression-fixes.js";
import { expressionResult } from "./helpers/expression-results.js";

/** A result that is short and plain enough to stand in a message. */
const shownResult = /^[\w .,<>-]{1,60}$/;

function advise({ operation }: ConstantExpression, result: string | undefined, { body }: Context): string {
  if (result !== undefined) return shownResult.test(result) ? `write its result, \`${result}\`` : "write its result";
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
      const result = expressionResult(constant, context.module.source);
      context.report({
        span: opcodeSpan(operation),
        message: `LLVM ${context.version} has no \`${operation.opcode}\` constant expression`,
        help: advise(constant, result, context),
        acceptedBy,
        fix: replaceExpression(constant, result, context),
      });
    },
  },
});
