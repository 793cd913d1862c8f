// An integer is its bits as an unsigned `bigint`. Every operand must already be cut to its width.
import type { integerBinaryOpcodes } from "../llvm/opcodes.js";
import { noFlags, type Outcome } from "./failure.js";

export type IntegerOpcode = (typeof integerBinaryOpcodes)[number];

type Operation = (left: bigint, right: bigint, width: number, flags: readonly string[]) => Outcome;

export function toSigned(bits: bigint, width: number): bigint {
  return BigInt.asIntN(width, bits);
}

/** Cuts any whole number to the bits of a width. */
export function wrap(value: bigint, width: number): bigint {
  return BigInt.asUintN(width, value);
}

export function fits(value: bigint, width: number, isSigned: boolean): boolean {
  return (isSigned ? toSigned(value, width) : wrap(value, width)) === value;
}

/** The number of bits up to the highest one that is set, for a number that is not negative. */
export function bitLength(value: bigint): number {
  const digits = value.toString(16);
  return (digits.length - 1) * 4 + 32 - Math.clz32(parseInt(digits[0]!, 16));
}

function wrapping(exact: (left: bigint, right: bigint) => bigint): Operation {
  return (left, right, width, flags) => {
    const result = exact(left, right);
    if (flags.includes("nsw") && !fits(exact(toSigned(left, width), toSigned(right, width)), width, true)) return "nsw";
    return flags.includes("nuw") && !fits(result, width, false) ? "nuw" : wrap(result, width);
  };
}

function dividing(isSigned: boolean, givesRemainder: boolean): Operation {
  return (left, right, width, flags) => {
    if (right === 0n) return "division-by-zero";
    const [dividend, divisor] = isSigned ? [toSigned(left, width), toSigned(right, width)] : [left, right];
    if (divisor === -1n && !fits(-dividend, width, true)) return "division-overflow";
    if (givesRemainder) return wrap(dividend % divisor, width);
    return flags.includes("exact") && dividend % divisor !== 0n ? "exact" : wrap(dividend / divisor, width);
  };
}

function shiftingRight(isSigned: boolean): Operation {
  return (left, right, width, flags) => {
    if (right >= width) return "oversized-shift";
    if (flags.includes("exact") && wrap(left, Number(right)) !== 0n) return "exact";
    return isSigned ? wrap(toSigned(left, width) >> right, width) : left >> right;
  };
}

const operations: Readonly<Record<IntegerOpcode, Operation>> = {
  add: wrapping((left, right) => left + right),
  sub: wrapping((left, right) => left - right),
  mul: wrapping((left, right) => left * right),
  udiv: dividing(false, false),
  sdiv: dividing(true, false),
  urem: dividing(false, true),
  srem: dividing(true, true),
  shl(left, right, width, flags) {
    if (right >= width) return "oversized-shift";
    if (flags.includes("nsw") && !fits(toSigned(left, width) << right, width, true)) return "nsw";
    return flags.includes("nuw") && !fits(left << right, width, false) ? "nuw" : wrap(left << right, width);
  },
  lshr: shiftingRight(false),
  ashr: shiftingRight(true),
  and: (left, right) => left & right,
  or: (left, right, _, flags) => (flags.includes("disjoint") && (left & right) !== 0n ? "disjoint" : left | right),
  xor: (left, right) => left ^ right,
};

export function isIntegerOpcode(opcode: string): opcode is IntegerOpcode {
  return Object.hasOwn(operations, opcode);
}

export function integerBinary(
  opcode: IntegerOpcode,
  left: bigint,
  right: bigint,
  width: number,
  flags = noFlags,
): Outcome {
  return operations[opcode](left, right, width, flags);
}

/** What `icmp` gives. With the flag `samesign`, it is poison unless `haveSameSign`. */
export function compareIntegers(predicate: string, left: bigint, right: bigint, width: number): boolean {
  if (predicate === "eq" || predicate === "ne") return (left === right) === (predicate === "eq");
  if (left === right) return predicate.endsWith("e");
  const isLess = predicate[0] === "s" ? toSigned(left, width) < toSigned(right, width) : left < right;
  return isLess === (predicate[1] === "l");
}

export function haveSameSign(left: bigint, right: bigint, width: number): boolean {
  return toSigned(left ^ right, width) >= 0n;
}
