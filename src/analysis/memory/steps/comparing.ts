import type { Operation } from "../../../ir/instructions.js";
import { integerPredicates } from "../../../llvm/keywords.js";
import { compareNumbers } from "../../../semantics/floats/arithmetic.js";
import { compareIntegers } from "../../../semantics/integers.js";
import { comparison, decide, negated, openComparison } from "../domain/comparisons.js";
import type { Fact, Null, Pointer } from "../domain/facts.js";
import { exactly, knownBits, knownNumber, zero } from "../domain/numbers.js";
import type { MemoryObject } from "../domain/objects.js";
import type { Machine } from "../walk/machine.js";

/** As a signed `i1`. */
const truth = exactly(-1);

function outcome(holds: boolean): Fact {
  return holds ? truth : zero;
}

function mayBeMerged({ definition }: MemoryObject): boolean {
  return definition !== undefined && "linkage" in definition && definition.unnamedAddr !== undefined;
}

/** Memory that was released may be given out again, and the linker may merge constants or swap weak symbols. */
function areApart({ state }: Machine, one: MemoryObject, other: MemoryObject): boolean {
  if (state.recorded(one)?.ending || state.recorded(other)?.ending) return false;
  if (one.exposedAt === undefined || other.exposedAt === undefined) return true;
  return one.size !== undefined && other.size !== undefined && !(mayBeMerged(one) && mayBeMerged(other));
}

function compareAddresses(
  machine: Machine,
  predicate: string,
  left: Pointer | Null,
  right: Pointer | Null,
): Fact | undefined {
  const one = left.kind === "pointer" && left.object;
  const other = right.kind === "pointer" && right.object;
  if (one === other) {
    const offsets = comparison(predicate.replace("u", "s"), left.offset, right.offset);
    const holds = decide(offsets, machine.state.conditions);
    return holds === undefined ? offsets : outcome(holds);
  }
  if (predicate !== "eq" && predicate !== "ne") return undefined;
  if (one && other) return areApart(machine, one, other) ? outcome(predicate === "ne") : undefined;
  const object = (one || other) as MemoryObject;
  if (knownNumber((one ? right : left).offset) !== 0) return undefined;
  if (object.isNeverNull) return outcome(predicate === "ne");
  return object.kind === "heap" ? openComparison(undefined, predicate === "ne") : undefined;
}

/** An operand that is known, although the program takes it from a variable. */
export function testedValue(machine: Machine, operands: Operation["operands"]): Fact | undefined {
  for (let at = 0; at < operands.length; at++) {
    const operand = operands[at]!;
    const fact = operand.kind === "local" ? machine.factOf(operand) : undefined;
    if (fact?.kind === "null" || knownNumber(fact) !== undefined) return fact;
  }
  return undefined;
}

export function compareValues(machine: Machine, { operands, predicate: written, type }: Operation): Fact | undefined {
  const predicate = written!.text;
  if (type.kind !== "integer" || !integerPredicates.includes(predicate)) return undefined;
  const left = machine.factOf(operands[0]!);
  const right = machine.factOf(operands[1]!);
  const isEquality = predicate === "eq" || predicate === "ne";
  if (left.kind === "number" && right.kind === "number") {
    const asked = comparison(predicate, left, right, testedValue(machine, operands));
    const holds = decide(asked, machine.state.conditions);
    return holds === undefined ? asked : outcome(holds);
  }
  // An ordering can hold for every value of an `undef`, as `icmp uge undef, 0` does.
  for (const side of [left, right])
    if (side.kind === "unwritten" || (side.kind === "undefined" && (isEquality || side.source.kind === "poison")))
      return side;
  const compared = operands[0]!.type;
  if (compared.kind === "integer") {
    const one = knownBits(left, compared.bits);
    const other = knownBits(right, compared.bits);
    if (one !== undefined && other !== undefined) return outcome(compareIntegers(predicate, one, other, compared.bits));
    if (left.kind === "comparison" && isEquality && (other === 0n || other === 1n)) {
      return (predicate === "ne") === (other === 0n) ? left : negated(left);
    }
  }
  const areAddresses =
    (left.kind === "pointer" || left.kind === "null") && (right.kind === "pointer" || right.kind === "null");
  return (
    (areAddresses && compareAddresses(machine, predicate, left, right)) ||
    openComparison(testedValue(machine, operands))
  );
}

export function compareFloats(machine: Machine, { operands, predicate }: Operation): Fact | undefined {
  const left = machine.factOf(operands[0]!);
  const right = machine.factOf(operands[1]!);
  if (left.kind !== "float" || right.kind !== "float") return undefined;
  return outcome(compareNumbers(predicate!.text, left.value, right.value));
}

export function negateFloat(machine: Machine, { operands }: Operation): Fact | undefined {
  const operand = machine.factOf(operands[0]!);
  return operand.kind === "float" ? { kind: "float", value: -operand.value, source: undefined } : undefined;
}
