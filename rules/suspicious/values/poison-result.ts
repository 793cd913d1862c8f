import { localUses } from "../../../src/analysis/flow/uses.js";
import { defineRule, forEachKey, type Context } from "../../../src/engine/rule.js";
import { opcodeSpan, type Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { scalarOf } from "../../../src/ir/types.js";
import { quoteType } from "../../../src/ir/wording.js";
import type { Opcode } from "../../../src/llvm/opcodes.js";
import { isMeantToRun } from "../helpers/evidence.js";
import { describeBrokenFlag, flaggedOperations } from "./helpers/broken-flags.js";
import { knownOperands, operandSources } from "./helpers/known-operands.js";
import { isGuarded, lanesOf } from "./helpers/lanes.js";

/** Wider numbers would not fit a message. */
const maxBits = 128;

function doesHarm(module: Module, instruction: Instruction): boolean {
  const uses = localUses(instruction.block.body).get(instruction) ?? [];
  if (uses.every(({ user }) => user.opcode === "freeze")) return false;
  return !isGuarded(module, instruction) && isMeantToRun(module, instruction);
}

function checkFlags(instruction: Instruction, { module, report }: Context): void {
  const { opcode, flags, operands } = instruction;
  if (flags.length === 0) return;
  const [from, to] = [scalarOf(operands[0]!.type), scalarOf(instruction.type)];
  if (from.kind !== "integer" || to.kind !== "integer" || from.bits > maxBits) return;
  for (const unsigned of knownOperands(module, instruction)) {
    for (const flag of flags) {
      const fault = describeBrokenFlag(opcode, flag.text, unsigned, from.bits, to.bits);
      if (!fault) continue;
      if (!doesHarm(module, instruction)) return;
      return report({
        span: flag,
        message: `this \`${opcode} ${flag.text}\` gives \`poison\`, because ${fault}`,
        related: operandSources(module, instruction),
        help: flag.text.endsWith("w")
          ? `remove \`${flag.text}\` if it is meant to wrap, or use a wider type`
          : `remove \`${flag.text}\``,
        guess: "",
      });
    }
  }
}

function checkConversion(instruction: Instruction, { module, report }: Context): void {
  const { opcode, operands } = instruction;
  const type = scalarOf(instruction.type);
  if (type.kind !== "integer") return;
  const isSigned = opcode === "fptosi";
  const limit = 2 ** (isSigned ? type.bits - 1 : type.bits);
  for (const lane of lanesOf(module, instruction, operands[0]!)) {
    const value = lane.kind === "float" ? lane.value : undefined;
    if (value === undefined || (value < limit && Math.trunc(value) >= (isSigned ? -limit : 0))) continue;
    if (!doesHarm(module, instruction)) return;
    return report({
      span: opcodeSpan(instruction),
      message: `this \`${opcode}\` gives \`poison\`, because ${value} does not fit ${isSigned ? "a signed" : "an unsigned"} ${quoteType(type)}`,
      related: operandSources(module, instruction),
      help: `call \`llvm.${opcode}.sat\` to get the nearest number that fits`,
    });
  }
}

export const poisonResult = defineRule({
  id: "poison-result",
  summary: "known operands do not make an instruction give `poison`, as an `add nsw` that overflows does",
  level: "warn",
  instruction: {
    ...forEachKey(Object.keys(flaggedOperations) as Opcode[], checkFlags),
    ...forEachKey(["fptosi", "fptoui"], checkConversion),
  },
});
