import { hasFlag, type Operation } from "../../../ir/instructions.js";
import { definedBits } from "../../../semantics/failure.js";
import { integerBinary, isIntegerOpcode } from "../../../semantics/integers.js";
import { negated } from "../domain/comparisons.js";
import type { Conditions } from "../domain/conditions.js";
import type { Fact, Quantity, Range } from "../domain/facts.js";
import * as numbers from "../domain/numbers.js";
import type { Machine } from "../walk/machine.js";
import { moved } from "./addresses.js";

/** Wider integers take too long to multiply. */
export const widestInteger = 1024;

function formulaOf(opcode: string, left: Quantity, right: Quantity, conditions: Conditions): Quantity | undefined {
  switch (opcode) {
    case "add":
      return numbers.sum(left, right, conditions);
    case "sub":
      return numbers.difference(left, right, conditions);
    case "mul":
      return numbers.product(left, right);
    case "shl":
      return right.variable || right.offset < 0 ? undefined : numbers.times(left, 2 ** right.offset);
    case "sdiv":
    case "udiv": {
      const divisor = numbers.knownNumber(right) ?? 0;
      if (divisor <= 0 || !left.variable || left.scale % divisor !== 0 || left.offset % divisor !== 0) return undefined;
      return { ...left, scale: left.scale / divisor, offset: left.offset / divisor, mayWrap: true };
    }
    default:
      return undefined;
  }
}

/** The range of a mask or a remainder. */
function boundOf(opcode: string, left: Range, right: Range): Range | undefined {
  if (right.min < 0) return undefined;
  if (opcode === "and") return { min: 0, max: right.max };
  if (right.min === 0 || (opcode !== "urem" && opcode !== "srem")) return undefined;
  return { min: opcode === "urem" || left.min >= 0 ? 0 : 1 - right.max, max: right.max - 1 };
}

/** Arithmetic on addresses that were made integers. */
function onAddresses({ state }: Machine, opcode: string, left: Fact, right: Fact): Fact | undefined {
  if (left.kind !== "pointer") return undefined;
  if (opcode === "sub" && right.kind === "pointer" && left.object === right.object) {
    return numbers.difference(left.offset, right.offset, state.conditions);
  }
  // A variable may be the distance to another object.
  const amount = opcode === "add" || opcode === "sub" ? numbers.knownNumber(right) : undefined;
  return amount === undefined
    ? undefined
    : moved(left, numbers.exactly(opcode === "add" ? amount : -amount), state.conditions);
}

/** The result of an operation on two integers. Undefined for any other operation, and where nothing is known. */
export function arithmetic(machine: Machine, operation: Operation): Fact | undefined {
  const { opcode, operands, type } = operation;
  if (type.kind !== "integer" || type.bits > widestInteger || !isIntegerOpcode(opcode)) return undefined;
  const { conditions } = machine.state;
  const left = machine.factOf(operands[0]!);
  const right = machine.factOf(operands[1]!);
  const room = numbers.signedRange(type.bits);
  if (left.kind === "number" && right.kind === "number") {
    const formula = formulaOf(opcode, left, right, conditions);
    const isKnown = !left.variable && !right.variable;
    if (formula?.variable && !isKnown && hasFlag(operation, "nsw")) return formula;
    const kept = formula && !(isKnown && formula.variable) && numbers.keptWithin(formula, room, type.bits, conditions);
    if (kept) return kept;
    const bound = !isKnown && boundOf(opcode, numbers.rangeOf(left, conditions), numbers.rangeOf(right, conditions));
    if (bound) return numbers.someNumber(bound);
  }
  const one = numbers.knownBits(left, type.bits);
  const other = numbers.knownBits(right, type.bits);
  if (one !== undefined && other !== undefined) {
    const bits = definedBits(integerBinary(opcode, one, other, type.bits));
    return bits === undefined ? undefined : numbers.fromBits(bits, type.bits);
  }
  if (left.kind === "comparison" && other === 1n)
    return opcode === "xor" ? negated(left) : opcode === "and" ? left : undefined;
  if (opcode === "and" && (one === 0n || other === 0n)) return numbers.zero;
  return onAddresses(machine, opcode, left, right);
}
