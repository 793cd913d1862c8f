import type { Operation } from "../../src/ir/instructions.js";
import { scalarOf, type Type } from "../../src/ir/types.js";
import { typedSpan } from "../../src/ir/values.js";
import type { Span } from "../../src/source/span.js";

/** The operations that need the size of a type. */
export const sizingOpcodes = ["alloca", "load", "store", "getelementptr"] as const;

/** The type whose size one of `sizingOpcodes` needs. */
export function storedType({ statedType, operands }: Operation): Type {
  return statedType ? statedType.type : operands[0]!.type;
}

/** Whether a getelementptr names another type than its typed pointer points to, so that neither can be trusted. */
export function contradictsPointee({ opcode, operands, statedType }: Operation): boolean {
  const base = scalarOf(operands[0]!.type);
  return (
    opcode === "getelementptr" && base.kind === "pointer" && (base.pointee ?? statedType!.type) !== statedType!.type
  );
}

export function storedTypeSpan({ statedType, operands }: Operation): Span {
  return statedType ?? typedSpan(operands[0]!);
}
