import { defineRule, type Context } from "../../src/engine/rule.js";
import { innerValues, type Value } from "../../src/ir/values.js";
import { quoteLocal } from "../../src/ir/wording.js";
import { ownerOf } from "../shared/owner.js";

const builders: Partial<Record<Value["kind"], string>> = {
  array: "start from `poison`, and add the elements with `insertvalue`",
  struct: "start from `poison`, and add the members with `insertvalue`",
  "packed-struct": "start from `poison`, and add the members with `insertvalue`",
  vector: "start from `poison`, and add the elements with `insertelement`",
  splat: "use `insertelement`, then `shufflevector`",
  expression: "compute it with an instruction of its own",
};

function checkParts(constant: Value, { body, report }: Context): void {
  // At the top level, no local name is defined in the first place.
  if (!body) return;
  for (const part of innerValues(constant)) {
    if (part.kind !== "local" || !part.target) continue;
    return report({
      span: part,
      message: `${quoteLocal(part)} is only known at run time, so it cannot be part of a constant`,
      help: builders[constant.kind],
    });
  }
}

export const constantOperand = defineRule({
  id: "constant-operand",
  summary: "constants are made only of constants, and inline assembly is only called",
  value: {
    array: checkParts,
    vector: checkParts,
    struct: checkParts,
    "packed-struct": checkParts,
    splat: checkParts,
    ptrauth: checkParts,
    expression: checkParts,
    asm(value, context) {
      const owner = ownerOf(value, context);
      if (owner?.kind === "instruction" && owner.call?.callee === value) return;
      context.report({
        span: value,
        message: "inline assembly is not a value, and can only be called",
        help: "wrap the call in a function, and use that function's address",
      });
    },
  },
});
