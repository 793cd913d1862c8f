// Each result is worked out exactly, and rounded once. A NaN operand passes on its payload, the first one if both are.
import type { FloatFormat } from "../../llvm/keywords.js";
import type { floatBinaryOpcodes } from "../../llvm/opcodes.js";
import { noFlags, type Cause } from "../failure.js";
import { bitLength } from "../integers.js";
import { quieted } from "./conversions.js";
import {
  decodeFloat,
  encodeFloat,
  exactSum,
  finite,
  isZero,
  layouts,
  quietNaN,
  type Exact,
  type Finite,
} from "./formats.js";

export type FloatOpcode = (typeof floatBinaryOpcodes)[number];

/** More than the widest significand, so that the last bit of a quotient can stand for all that follow it. */
const quotientBits = 120;

/** `dividend / divisor * 2 ** exponent`, close enough that every format rounds it as it would the true quotient. */
export function quotient(negative: boolean, dividend: bigint, divisor: bigint, exponent: number): Finite {
  const shift = Math.max(quotientBits + bitLength(divisor) - bitLength(dividend), 0);
  const scaled = dividend << BigInt(shift);
  return finite(negative, (scaled / divisor) | BigInt(scaled % divisor !== 0n), exponent - shift);
}

function negated(value: Exact): Exact {
  return { ...value, negative: !value.negative };
}

function add(left: Exact, right: Exact): Exact {
  if (left.kind === "finite") return right.kind === "finite" ? exactSum(left, right) : right;
  return right.kind === "infinity" && left.negative !== right.negative ? quietNaN : left;
}

function multiply(left: Exact, right: Exact): Exact {
  const negative = left.negative !== right.negative;
  if (left.kind === "finite" && right.kind === "finite") {
    return finite(negative, left.significand * right.significand, left.exponent + right.exponent);
  }
  return isZero(left) || isZero(right) ? quietNaN : { kind: "infinity", negative };
}

function divide(left: Exact, right: Exact): Exact {
  const negative = left.negative !== right.negative;
  if (right.kind !== "finite") return left.kind === "finite" ? finite(negative, 0n) : quietNaN;
  if (left.kind !== "finite" || isZero(right)) return isZero(left) ? quietNaN : { kind: "infinity", negative };
  return quotient(negative, left.significand, right.significand, left.exponent - right.exponent);
}

function remainder(left: Exact, right: Exact): Exact {
  if (left.kind !== "finite" || isZero(right)) return quietNaN;
  if (right.kind !== "finite") return left;
  const exponent = Math.min(left.exponent, right.exponent);
  const aligned = (part: Finite): bigint => part.significand << BigInt(part.exponent - exponent);
  return finite(left.negative, aligned(left) % aligned(right), exponent);
}

const operations: Readonly<Record<FloatOpcode, (left: Exact, right: Exact) => Exact>> = {
  fadd: add,
  fsub: (left, right) => add(left, negated(right)),
  fmul: multiply,
  fdiv: divide,
  frem: remainder,
};

export function isFloatOpcode(opcode: string): opcode is FloatOpcode {
  return Object.hasOwn(operations, opcode);
}

function firstNaN(...operands: Exact[]): Exact | undefined {
  const found = operands.find(({ kind }) => kind === "nan");
  return found && quieted(found);
}

/** For `ppc_fp128` this is the nearest 106 bits, from which the last bits of a real machine can differ. */
export function floatBinary(opcode: FloatOpcode, left: bigint, right: bigint, format: FloatFormat): bigint {
  const [first, second] = [decodeFloat(format, left), decodeFloat(format, right)];
  return encodeFloat(format, firstNaN(first, second) ?? operations[opcode](first, second));
}

/** `left * right + addend`, rounded once. */
export function fusedMultiplyAdd(left: bigint, right: bigint, addend: bigint, format: FloatFormat): bigint {
  const [first, second, third] = [decodeFloat(format, left), decodeFloat(format, right), decodeFloat(format, addend)];
  const product = firstNaN(first, second) ?? multiply(first, second);
  return encodeFloat(format, firstNaN(product, third) ?? add(product, third));
}

/** What `fneg` gives: only the sign changes, also of a NaN. */
export function negateFloat(bits: bigint, format: FloatFormat): bigint {
  return bits ^ (1n << BigInt(layouts[format].width - 1)) ^ (format === "ppc_fp128" ? 1n << 63n : 0n);
}

/** Whether a predicate of `fcmp` holds for two numbers. */
export function compareNumbers(predicate: string, left: number, right: number): boolean {
  if (predicate === "true" || predicate === "false") return predicate === "true";
  if (Number.isNaN(left) || Number.isNaN(right)) return predicate[0] === "u";
  if (predicate === "ord" || predicate === "uno") return predicate === "ord";
  if (predicate[1] === "n") return left !== right;
  if (left === right) return predicate[2] !== "t";
  return predicate[1] === (left < right ? "l" : "g");
}

/** What `fcmp` gives. */
export function compareFloats(predicate: string, left: bigint, right: bigint, format: FloatFormat): boolean {
  const [first, second] = [decodeFloat(format, left), decodeFloat(format, right)];
  if (firstNaN(first, second)) return compareNumbers(predicate, NaN, 0);
  const difference = add(first, negated(second));
  // Equal infinities have no difference.
  const isEqual = difference.kind === "nan" || isZero(difference);
  return compareNumbers(predicate, isEqual ? 0 : difference.negative ? -1 : 1, 0);
}

/** The fast-math flag, if any, that makes an operation poison when this is one of its operands or its result. */
export function brokenFastMathFlag(bits: bigint, format: FloatFormat, flags = noFlags): Cause | undefined {
  const { kind } = decodeFloat(format, bits);
  const flag = kind === "nan" ? "nnan" : kind === "infinity" ? "ninf" : undefined;
  return flag && (flags.includes(flag) || flags.includes("fast")) ? flag : undefined;
}
