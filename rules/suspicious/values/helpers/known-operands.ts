// The operands of arithmetic, where all of them are the same on every run.
import { tracerOf } from "../../../../src/analysis/memory/stack-slots.js";
import type { RelatedSpan } from "../../../../src/engine/finding.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { isConstant } from "../../../../src/ir/values.js";
import { comesFrom } from "../../helpers/places.js";
import { lanesOf } from "./lanes.js";

const noLanes: readonly bigint[][] = [];

/** For each lane in which all operands are known, their bits. A scalar has one lane. */
export function knownOperands(module: Module, { operands, type }: Instruction): readonly (readonly bigint[])[] {
  const tracer = tracerOf(module);
  if (type.kind !== "vector") {
    // The second operand is most often a literal, so the first decides.
    const left = tracer.integer(operands[0]!);
    const right = left !== undefined && operands[1] ? tracer.integer(operands[1]) : left;
    return left === undefined || right === undefined ? noLanes : [[left, right].slice(0, operands.length)];
  }
  const columns = operands.map((operand) => lanesOf(module, operand).map((lane) => tracer.integer(lane)));
  const length = Math.max(...columns.map((column) => column.length));
  return Array.from({ length }, (_, lane) => columns.map((column) => column[lane % column.length])).filter(
    (bits): bits is bigint[] => !bits.includes(undefined),
  );
}

/** Points to the constants that reach the operands through variables. */
export function operandSources(module: Module, { operands }: Instruction): RelatedSpan[] {
  return operands.flatMap((operand) => {
    const source = tracerOf(module).value(operand);
    return isConstant(source) ? comesFrom(source, operand) : [];
  });
}
