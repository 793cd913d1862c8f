import type { Instruction } from "../../src/ir/instructions.js";
import type { TypeUse } from "../../src/ir/types.js";
import { typedSpan } from "../../src/ir/values.js";

/** The type that an alloca, load, store, cmpxchg or atomicrmw has in memory. */
export function accessedType({ opcode, operands, statedType }: Instruction): TypeUse {
  if (statedType) return statedType;
  const value = operands[opcode === "store" ? 0 : 1]!;
  return { ...typedSpan(value), type: value.type };
}
