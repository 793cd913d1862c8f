// The operands of arithmetic, where all of them are the same on every run.
import { sourceOf, unknown } from "../../../../src/analysis/memory/domain/facts.js";
import { factOf } from "../../../../src/analysis/memory/memory.js";
import type { RelatedSpan } from "../../../../src/engine/finding.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { comesFrom } from "../../helpers/places.js";
import { laneBits, lanesOf } from "./lanes.js";

const noLanes: readonly bigint[][] = [];

/** For each lane in which all operands are known, their bits. A scalar has one lane. */
export function knownOperands(module: Module, instruction: Instruction): readonly (readonly bigint[])[] {
  const { operands, type } = instruction;
  // The second operand is most often a literal, so the first decides.
  const first = operands[0]!;
  if (type.kind !== "vector" && laneBits(lanesOf(module, instruction, first)[0] ?? unknown, first) === undefined)
    return noLanes;
  const columns = operands.map((operand) =>
    lanesOf(module, instruction, operand).map((lane) => laneBits(lane, operand)),
  );
  const length = Math.max(...columns.map((column) => column.length));
  return Array.from({ length }, (_, lane) => columns.map((column) => column[lane % column.length])).filter(
    (bits): bits is bigint[] => !bits.includes(undefined),
  );
}

/** Points to the constants that reach the operands through variables. */
export function operandSources(module: Module, instruction: Instruction): RelatedSpan[] {
  return instruction.operands.flatMap((operand) => comesFrom(sourceOf(factOf(module, instruction, operand)), operand));
}
