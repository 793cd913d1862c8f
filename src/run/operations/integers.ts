import { isUndefinedBehavior } from "../../semantics/failure.js";
import { compareIntegers, haveSameSign, integerBinary, toSigned } from "../../semantics/integers.js";
import type { IntegerOpcode } from "../../semantics/integers.js";
import type { Memory } from "../memory/memory.js";
import type { IntegerShape } from "../shapes.js";
import { Indeterminate, Pointer, scalarIn, toInteger, toUnsigned, type Integer, type Value } from "../values.js";
import { originAmong, poisonFrom, toBoolean, type Operation } from "./operation.js";
import { isComparisonDecided, unknownBitsOfResult } from "./unknown-bits.js";

const divisions: ReadonlySet<string> = new Set(["udiv", "sdiv", "urem", "srem"]);

/** What a processor gives where LLVM gives poison. It takes the amount of a shift modulo the width of a register. */
function processorResult(opcode: IntegerOpcode, left: bigint, right: bigint, width: number): Integer {
  const plain = integerBinary(opcode, left, right, width);
  const result =
    typeof plain === "bigint" ? plain : integerBinary(opcode, left, right % BigInt(Math.max(width, 32)), width);
  return typeof result === "bigint" ? toInteger(result, width) : 0;
}

export function integerOperation(
  { faults, codec }: Memory,
  opcode: IntegerOpcode,
  shape: IntegerShape,
  flags: readonly string[],
): Operation {
  const width = shape.bits;
  const divides = divisions.has(opcode);
  return (operands) => {
    const [first, second] = operands as [Value, Value];
    if (divides && second instanceof Indeterminate) faults.reportUse(second, () => "the divisor", second.value === 0);
    const left = toUnsigned(scalarIn(first) as Integer, width);
    const right = toUnsigned(scalarIn(second) as Integer, width);
    const result = integerBinary(opcode, left, right, width, flags);
    const origin = originAmong(operands);
    if (typeof result === "bigint" && !origin) return toInteger(result, width);

    const show = (bits: bigint): bigint => (opcode[0] === "u" || result === "nuw" ? bits : toSigned(bits, width));
    const written = (): string => `${opcode} i${width} ${show(left)}, ${show(right)}`;
    if (typeof result === "string" && isUndefinedBehavior(result)) {
      const problem = result === "division-by-zero" ? "divides by zero" : `has a quotient that no \`i${width}\` holds`;
      faults.stop(result, { message: `the \`${opcode}\` ${problem}`, label: `this is \`${written()}\`` });
    }
    const value = processorResult(opcode, left, right, width);
    if (!origin) return typeof result === "string" ? poisonFrom(faults.site, result, value, written) : value;
    const unknown = unknownBitsOfResult(opcode, codec.encode(shape, first), codec.encode(shape, second), width);
    return toSigned(unknown, width) === 0n ? value : new Indeterminate(value, toSigned(unknown, width), origin);
  };
}

/** `icmp`, on integers or pointers. */
export function integerComparison(
  { faults, codec }: Memory,
  predicate: string,
  shape: IntegerShape,
  flags: readonly string[],
): Operation {
  const width = shape.bits;
  const needsSameSign = flags.includes("samesign");
  return (operands) => {
    const [first, second] = operands as [Value, Value];
    if (first instanceof Pointer && second instanceof Pointer && first.object === second.object) {
      // Signed, since an offset may be negative where the address is not.
      const [left, right] = [toUnsigned(first.offset, 64), toUnsigned(second.offset, 64)];
      return toBoolean(compareIntegers(predicate.replace("u", "s"), left, right, 64));
    }
    const [left, right] = [codec.encode(shape, first), codec.encode(shape, second)];
    const result = toBoolean(compareIntegers(predicate, left.bits, right.bits, width));
    const origin = originAmong(operands);
    if (origin)
      return isComparisonDecided(predicate, left, right, width) ? result : new Indeterminate(result, -1n, origin);
    if (!needsSameSign || haveSameSign(left.bits, right.bits, width)) return result;
    const written = (): string => `icmp ${predicate} ${toSigned(left.bits, width)}, ${toSigned(right.bits, width)}`;
    return poisonFrom(faults.site, "samesign", result, written);
  };
}
