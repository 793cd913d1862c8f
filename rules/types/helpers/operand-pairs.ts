import type { Context } from "../../../src/engine/rule.js";
import type { Operation } from "../../../src/ir/instructions.js";
import { typedSpan } from "../../../src/ir/values.js";
import { reportMismatch } from "./reporting.js";

/** Checks that the operand after the one at `index` has the same type. */
export function checkSameType({ opcode, operands }: Operation, index: number, context: Context): boolean {
  const first = operands[index]!;
  const second = operands[index + 1]!;
  if (first.type === second.type) return true;
  const origin = { span: typedSpan(first), message: "both must have the same type" };
  reportMismatch(second, `this operand of \`${opcode}\``, first.type, origin, context);
  return false;
}
