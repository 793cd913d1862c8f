import { defineRule } from "../../src/engine/rule.js";
import type { Metadata } from "../../src/ir/metadata.js";
import { scalarOf } from "../../src/ir/types.js";
import { onInstructions } from "./helpers/attachments.js";

const infinityBits = 0x7ff0000000000000n;

function isPositiveFloat(operand: Metadata): boolean {
  if (operand.kind !== "value") return false;
  const { value } = operand;
  if (value.type.kind !== "float" || value.type.format !== "float" || value.kind !== "float") return false;
  if (!value.text.startsWith("0x")) return Number(value.text) > 0 && Number.isFinite(Number(value.text));
  // The literals of other formats, such as `0xH3C00`, are a fault of the constant and not of its use.
  return !/^0x[\da-f]+$/i.test(value.text) || (BigInt(value.text) > 0n && BigInt(value.text) < infinityBits);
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
