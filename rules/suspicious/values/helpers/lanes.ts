// Looks at an operand of arithmetic, scalar or vector alike.
import { localUses, type Use } from "../../../../src/analysis/flow/uses.js";
import { sourceOf, unknown, type Fact } from "../../../../src/analysis/memory/domain/facts.js";
import { exactly, knownBits } from "../../../../src/analysis/memory/domain/numbers.js";
import { factOf, knownInteger } from "../../../../src/analysis/memory/memory.js";
import { isOptimized } from "../../../../src/analysis/producer.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { scalarOf } from "../../../../src/ir/types.js";
import { innerValues, type Value } from "../../../../src/ir/values.js";

/** A `poison` result does no harm where every use is a `select` that may choose the other value. */
export function isGuarded(module: Module, instruction: Instruction): boolean {
  const uses = localUses(instruction.block.body).get(instruction);
  const passesOver = ({ user, index }: Use): boolean =>
    user.opcode === "select" && index > 0 && knownInteger(module, user, user.operands[0]!) !== (index === 1 ? 1n : 0n);
  return uses?.every(passesOver) ?? false;
}

const unknownLanes = [unknown];

/** What is known of each lane of a constant vector, of which a `splat` has one; or else of the value itself. */
export function lanesOf(module: Module, user: Instruction, operand: Value): readonly Fact[] {
  // The optimizer works results out before it knows that they are needed, from whatever the operands are then.
  if (operand.kind === "local" && isOptimized(module, user.block.body)) return unknownLanes;
  const fact = factOf(module, user, operand);
  if (fact.kind !== "literal") return [fact];
  const { source } = fact;
  return source.kind === "zeroinitializer"
    ? [exactly(0, source)]
    : innerValues(source).map((lane) => factOf(module, user, lane));
}

/** The bits of a lane of an operand. */
export function laneBits(lane: Fact, operand: Value): bigint | undefined {
  const type = scalarOf(operand.type);
  return type.kind === "integer" ? knownBits(lane, type.bits) : undefined;
}

export interface Lane {
  /** Where the constant was written, if it was. */
  readonly source: Value | undefined;
  /** Undefined for `undef` and `poison`. */
  readonly bits: bigint | undefined;
}

/** The first lane that is the same on every run and passes a test. */
export function findLane(
  module: Module,
  user: Instruction,
  operand: Value,
  test: (bits: bigint | undefined) => boolean,
): Lane | undefined {
  for (const lane of lanesOf(module, user, operand)) {
    const bits = laneBits(lane, operand);
    if ((bits !== undefined || lane.kind === "undefined") && test(bits)) return { source: sourceOf(lane), bits };
  }
  return undefined;
}
