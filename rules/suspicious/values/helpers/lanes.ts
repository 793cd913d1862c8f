// Looks at an operand of integer arithmetic, scalar or vector alike.
import { tracerOf } from "../../../../src/analysis/memory/stack-slots.js";
import { isUndefined } from "../../../../src/analysis/memory/tracer.js";
import { localUses, type Use } from "../../../../src/analysis/flow/uses.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { innerValues, type Value } from "../../../../src/ir/values.js";

/** A `poison` result does no harm where every use is a `select` that may choose the other value. */
export function isGuarded(module: Module, instruction: Instruction): boolean {
  const uses = localUses(instruction.block.body).get(instruction);
  const passesOver = ({ user, index }: Use): boolean =>
    user.opcode === "select" && index > 0 && tracerOf(module).integer(user.operands[0]!) !== (index === 1 ? 1n : 0n);
  return uses?.every(passesOver) ?? false;
}

export interface Lane {
  /** Where the constant was written. */
  readonly source: Value;
  /** Undefined for `undef` and `poison`. */
  readonly bits: bigint | undefined;
}

type Test = (bits: bigint | undefined) => boolean;

function testLane(module: Module, lane: Value, test: Test): Lane | undefined {
  const tracer = tracerOf(module);
  const source = tracer.value(lane);
  const bits = source.kind === "zeroinitializer" ? 0n : tracer.integer(source);
  return (bits !== undefined || isUndefined(source)) && test(bits) ? { source, bits } : undefined;
}

/** The lanes of a constant vector, of which a `splat` has one; or else the value itself. */
export function lanesOf(module: Module, operand: Value): readonly Value[] {
  const value = tracerOf(module).value(operand);
  return value.kind === "vector" || value.kind === "splat" ? innerValues(value) : [value];
}

/** The first lane that is the same on every run and passes a test. */
export function findLane(module: Module, operand: Value, test: Test): Lane | undefined {
  for (const element of lanesOf(module, operand)) {
    const lane = testLane(module, element, test);
    if (lane) return lane;
  }
  return undefined;
}
