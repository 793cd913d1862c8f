import { brokenFastMathFlag, compareFloats, floatBinary, negateFloat } from "../../semantics/floats/arithmetic.js";
import type { FloatOpcode } from "../../semantics/floats/arithmetic.js";
import { numberOfFloat } from "../../semantics/floats/conversions.js";
import { decodeFloat } from "../../semantics/floats/formats.js";
import { floatFromBits, floatToBits } from "../bits.js";
import type { Memory } from "../memory/memory.js";
import type { FloatShape } from "../shapes.js";
import type { Float, Scalar, Value } from "../values.js";
import { poisonFrom, strict, toBoolean, type Operation } from "./operation.js";

type Format = FloatShape["format"];

export function isNaNBits(bits: bigint, format: Format): boolean {
  return decodeFloat(format, bits).kind === "nan";
}

/** For an operation on the bits of floats of one format, which gives such bits or a truth. */
function floatOperation(
  { faults }: Memory,
  name: string,
  { format }: FloatShape,
  flags: readonly string[],
  compute: (operands: readonly bigint[]) => bigint | boolean,
): Operation {
  return strict((scalars): Value => {
    const operands = scalars.map((scalar) => floatToBits(scalar as Float, format));
    const result = compute(operands);
    const value: Scalar = typeof result === "boolean" ? toBoolean(result) : floatFromBits(result, format);
    if (flags.length === 0) return value;
    const involved = typeof result === "boolean" ? operands : [...operands, result];
    const cause = involved.map((bits) => brokenFastMathFlag(bits, format, flags)).find(Boolean);
    const written = (): string => `${name} ${operands.map((bits) => numberOfFloat(format, bits)).join(", ")}`;
    return cause ? poisonFrom(faults.site, cause, value, written) : value;
  });
}

export function floatArithmetic(
  memory: Memory,
  opcode: FloatOpcode,
  shape: FloatShape,
  flags: readonly string[],
): Operation {
  const { format } = shape;
  return floatOperation(memory, opcode, shape, flags, (operands) => {
    const result = floatBinary(opcode, operands[0]!, operands[1]!, format);
    // LLVM leaves the sign of a new NaN open. x86 sets it, which `printf` shows.
    const isNewNaN = isNaNBits(result, format) && !operands.some((bits) => isNaNBits(bits, format));
    return isNewNaN && memory.target.isX86 ? negateFloat(result, format) : result;
  });
}

export function floatNegation(memory: Memory, shape: FloatShape, flags: readonly string[]): Operation {
  return floatOperation(memory, "fneg", shape, flags, ([bits]) => negateFloat(bits!, shape.format));
}

export function floatComparison(
  memory: Memory,
  predicate: string,
  shape: FloatShape,
  flags: readonly string[],
): Operation {
  return floatOperation(memory, `fcmp ${predicate}`, shape, flags, ([left, right]) =>
    compareFloats(predicate, left!, right!, shape.format),
  );
}
