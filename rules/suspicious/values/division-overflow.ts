import { defineRule, forEachKey } from "../../../src/engine/rule.js";
import { opcodeSpan } from "../../../src/ir/instructions.js";
import { scalarOf } from "../../../src/ir/types.js";
import { quoteType } from "../../../src/ir/wording.js";
import { isMeantToRun } from "../helpers/evidence.js";
import { knownOperands, operandSources } from "./helpers/known-operands.js";

export const divisionOverflow = defineRule({
  id: "division-overflow",
  summary: "the most negative integer of a type is not divided by -1",
  level: "warn",
  instruction: forEachKey(["sdiv", "srem"], (instruction, { module, report }) => {
    const type = scalarOf(instruction.type);
    if (type.kind !== "integer") return;
    const overflows = ([left, right]: readonly bigint[]): boolean =>
      BigInt.asIntN(type.bits, right!) === -1n && left === 1n << BigInt(type.bits - 1);
    if (!knownOperands(module, instruction).some(overflows) || !isMeantToRun(module, instruction)) return;
    report({
      span: opcodeSpan(instruction),
      message: `this \`${instruction.opcode}\` divides the least ${quoteType(type)} by -1, and the quotient does not fit`,
      related: operandSources(module, instruction),
      notes: ["this is undefined behaviour, like a division by zero"],
      help: "treat a divisor of -1 separately, or divide in a wider type",
    });
  }),
});
