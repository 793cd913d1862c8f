import { defineRule, type Context } from "../../src/engine/rule.js";
import { opcodeSpan, type Operation } from "../../src/ir/instructions.js";
import { quoteType } from "../../src/ir/wording.js";
import { isTokenLike } from "./helpers/tokens.js";

function reportMerge(operation: Operation, { report }: Context): void {
  report({
    span: opcodeSpan(operation),
    message: `a \`${operation.opcode}\` cannot choose between values of the type ${quoteType(operation.type)}`,
    help: "use each token on the path where it is made, and merge the results instead",
  });
}

export const tokenMerge = defineRule({
  id: "token-merge",
  summary: "no `phi` or `select` chooses between tokens",
  operation: {
    phi(operation, context) {
      if (isTokenLike(operation.type, context)) reportMerge(operation, context);
    },
    select(operation, context) {
      const { type, operands } = operation;
      if (type.kind === "token" && operands[2]!.type === type) reportMerge(operation, context);
    },
  },
});
