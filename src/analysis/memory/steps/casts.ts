import type { Operation } from "../../../ir/instructions.js";
import type { IntegerType, Type } from "../../../ir/types.js";
import { toSigned } from "../../../semantics/integers.js";
import { instructionOf } from "../../values/definitions.js";
import { asCondition } from "../domain/comparisons.js";
import { sourceOf, type Fact } from "../domain/facts.js";
import { fromBits, keptWithin, knownBits, knownNumber, signedRange, someNumber, zero } from "../domain/numbers.js";
import type { Machine } from "../walk/machine.js";
import { widestInteger } from "./arithmetic.js";

function resize({ state }: Machine, opcode: string, value: Fact, from: IntegerType, to: IntegerType): Fact | undefined {
  if (value.kind === "cut" || (value.kind === "comparison" && opcode !== "sext")) return value;
  if (value.kind === "number" && opcode === "sext") return value;
  if (value.kind === "number") {
    if (opcode === "zext" && from.bits === 1 && value.variable) return asCondition(value);
    const room = opcode === "zext" ? { min: 0, max: Infinity } : signedRange(to.bits);
    const kept = keptWithin(value, room, Math.min(from.bits, to.bits), state.conditions);
    if (kept) return kept;
  }
  const bits = Math.max(from.bits, to.bits) > widestInteger ? undefined : knownBits(value, from.bits);
  if (bits !== undefined) return fromBits(opcode === "sext" ? toSigned(bits, from.bits) : bits, to.bits);
  return opcode === "zext" && value.kind === "number" ? someNumber({ min: 0, max: 2 ** from.bits - 1 }) : undefined;
}

/** An address as an integer, which may be too narrow for it. */
function narrowAddress(machine: Machine, operation: Operation, value: Fact, to: Type): Fact | undefined {
  if (to.kind !== "integer") return undefined;
  const { type } = operation.operands[0]!;
  if (to.bits >= machine.layout.pointerBits(type.kind === "pointer" ? type.addressSpace : 0)) return value;
  const by = instructionOf(operation);
  machine.state.expose(value);
  return by && { kind: "cut", by };
}

function toPointer(machine: Machine, operation: Operation, value: Fact): Fact | undefined {
  const instruction = instructionOf(operation);
  if (value.kind === "cut" && instruction)
    machine.events.push({ kind: "rebuild", cutBy: value.by, ...machine.moment(instruction) });
  if (knownNumber(value) === 0) return { kind: "null", offset: zero, source: sourceOf(value) };
  return value.kind === "pointer" ? value : undefined;
}

/** The result of an operation on one value. Undefined where nothing is known. */
export function convert(machine: Machine, operation: Operation): Fact | undefined {
  const { opcode, type, operands } = operation;
  const from = operands[0]!.type;
  const value = machine.factOf(operands[0]!);
  switch (opcode) {
    case "trunc":
    case "zext":
    case "sext":
      if (value.kind === "pointer") return narrowAddress(machine, operation, value, type);
      return from.kind === "integer" && type.kind === "integer"
        ? resize(machine, opcode, value, from, type)
        : undefined;
    case "ptrtoint":
      if (value.kind === "pointer") return narrowAddress(machine, operation, value, type);
      if (value.kind !== "null" || type.kind !== "integer") return undefined;
      return keptWithin(value.offset, signedRange(type.bits), type.bits, machine.state.conditions);
    case "inttoptr":
      return type.kind === "pointer" ? toPointer(machine, operation, value) : undefined;
    case "bitcast":
      return from === type || (from.kind === "pointer" && type.kind === "pointer") ? value : undefined;
    case "addrspacecast":
      return value.kind === "pointer" ? value : undefined;
    case "fpext":
      return value.kind === "float" ? value : undefined;
    case "freeze":
      return value.kind === "number" || value.kind === "pointer" || value.kind === "comparison" ? value : undefined;
    default:
      return undefined;
  }
}
