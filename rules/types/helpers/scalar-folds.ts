// Ties the types of the tree to the operations of `src/semantics`.
import type { Operation } from "../../../src/ir/instructions.js";
import { scalarOf, type Type } from "../../../src/ir/types.js";
import { cast, type NumberType } from "../../../src/semantics/casts.js";
import type { Outcome } from "../../../src/semantics/failure.js";
import { compareFloats, floatBinary, isFloatOpcode, negateFloat } from "../../../src/semantics/floats/arithmetic.js";
import { compareIntegers, integerBinary, isIntegerOpcode } from "../../../src/semantics/integers.js";

/** The bits of an integer or a float. */
export type Scalar = bigint | "poison";

/** Wider results are too long to write. */
const widestInteger = 4096;

/** Undefined for a type whose operations are not worked out. The last bits of `ppc_fp128` depend on the machine. */
export function foldedType(type: Type): NumberType | undefined {
  if (type.kind === "integer") return type.bits > 0 && type.bits <= widestInteger ? type.bits : undefined;
  return type.kind === "float" && type.format !== "ppc_fp128" ? type.format : undefined;
}

function compute(
  { opcode, predicate }: Operation,
  [left, right]: readonly bigint[],
  from: NumberType,
  to: NumberType,
): Outcome | undefined {
  if (right === undefined) {
    return opcode === "fneg" && typeof from === "string" ? negateFloat(left!, from) : cast(opcode, left!, from, to);
  }
  if (typeof from === "number") {
    if (opcode === "icmp") return BigInt(compareIntegers(predicate!.text, left!, right, from));
    // LLVM takes the `i1` true for 1 here, and so sees no overflow.
    if (from === 1 && right === 1n && (opcode === "sdiv" || opcode === "srem")) return opcode === "sdiv" ? left! : 0n;
    return isIntegerOpcode(opcode) ? integerBinary(opcode, left!, right, from) : undefined;
  }
  if (opcode === "fcmp") return BigInt(compareFloats(predicate!.text, left!, right, from));
  return isFloatOpcode(opcode) ? floatBinary(opcode, left!, right, from) : undefined;
}

/** One lane of a cast, a comparison or arithmetic. In a constant, a division by zero gives poison too. */
export function foldScalars(operation: Operation, inputs: readonly Scalar[]): Scalar | undefined {
  const [from, to] = [operation.operands[0]!.type, operation.type].map((type) => foldedType(scalarOf(type)));
  if (from === undefined || to === undefined) return undefined;
  if (!inputs.every((input) => input !== "poison")) return "poison";
  const result = compute(operation, inputs, from, to);
  return typeof result === "string" ? "poison" : result;
}
