import { defineRule } from "../../src/engine/rule.js";
import type { Metadata } from "../../src/ir/metadata.js";
import { scalarOf } from "../../src/ir/types.js";
import { literalNumber } from "../../src/semantics/floats/literals.js";
import { onInstructions } from "./helpers/attachments.js";

function isPositiveFloat(operand: Metadata): boolean {
  if (operand.kind !== "value") return false;
  const { value } = operand;
  if (value.type.kind !== "float" || value.type.format !== "float" || value.kind !== "float") return false;
  const accuracy = literalNumber(value.text, "float");
  return accuracy > 0 && accuracy < Infinity;
}

export const fpmath = defineRule({
  id: "fpmath",
  summary: "`!fpmath` gives a floating-point result a positive accuracy",
  attachment: {
    fpmath: onInstructions({
      result: { expected: "a floating-point", accepts: (type) => scalarOf(type).kind === "float" },
      shape: {
        name: "`!fpmath`",
        form: "!{float 2.5}",
        required: [{ expected: "a positive, finite `float`", accepts: isPositiveFloat }],
      },
    }),
  },
});
