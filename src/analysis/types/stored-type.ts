import type { Operation } from "../../ir/instructions.js";
import { scalarOf, type Type } from "../../ir/types.js";
import { typedSpan, type Value } from "../../ir/values.js";
import type { Span } from "../../source/span.js";

/** The operations that need the size of a type. */
export const sizingOpcodes = ["alloca", "load", "store", "getelementptr"] as const;

function storedValue({ opcode, operands }: Operation): Value {
  return operands[opcode === "store" ? 0 : 1]!;
}

/** The type in memory that one of `sizingOpcodes`, a cmpxchg or an atomicrmw works on. */
export function storedType(operation: Operation): Type {
  return (operation.statedType ?? storedValue(operation)).type;
}

/** Whether a getelementptr names another type than its typed pointer points to, so that neither can be trusted. */
export function contradictsPointee({ opcode, operands, statedType }: Operation): boolean {
  const base = scalarOf(operands[0]!.type);
  return (
    opcode === "getelementptr" && base.kind === "pointer" && (base.pointee ?? statedType!.type) !== statedType!.type
  );
}

export function storedTypeSpan(operation: Operation): Span {
  return operation.statedType ?? typedSpan(storedValue(operation));
}

/** The type of what a load, a store or an atomic update moves. */
export function accessedType(operation: Operation): Type | undefined {
  const { opcode } = operation;
  const isAccess = opcode === "load" || opcode === "store" || opcode === "atomicrmw" || opcode === "cmpxchg";
  return isAccess ? storedType(operation) : undefined;
}
