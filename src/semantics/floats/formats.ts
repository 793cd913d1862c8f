// A float is its bits as an unsigned `bigint`, the same as `bitcast` to an integer gives.
import type { FloatFormat } from "../../llvm/keywords.js";
import { bitLength, wrap } from "../integers.js";

/** `significand * 2 ** exponent`, with a sign. */
export interface Finite {
  readonly kind: "finite";
  readonly negative: boolean;
  readonly significand: bigint;
  readonly exponent: number;
}

export interface NotANumber {
  readonly kind: "nan";
  readonly negative: boolean;
  /** The quiet bit and the payload, shifted up to `nanFractionBits`. A narrower format keeps the upper ones. */
  readonly fraction: bigint;
}

/** A value that belongs to no format, and so loses nothing. */
export type Exact = Finite | NotANumber | { readonly kind: "infinity"; readonly negative: boolean };

interface Layout {
  readonly width: number;
  readonly exponentBits: number;
  /** The bits of the significand, its leading one included. */
  readonly precision: number;
}

/** `ppc_fp128` is the sum of two doubles, the larger one in the low 64 bits. */
export const layouts: Readonly<Record<FloatFormat, Layout>> = {
  half: { width: 16, exponentBits: 5, precision: 11 },
  bfloat: { width: 16, exponentBits: 8, precision: 8 },
  float: { width: 32, exponentBits: 8, precision: 24 },
  double: { width: 64, exponentBits: 11, precision: 53 },
  x86_fp80: { width: 80, exponentBits: 15, precision: 64 },
  fp128: { width: 128, exponentBits: 15, precision: 113 },
  ppc_fp128: { width: 128, exponentBits: 11, precision: 106 },
};

export const nanFractionBits = 112;
export const quietBit = 1n << BigInt(nanFractionBits - 1);
export const quietNaN: NotANumber = { kind: "nan", negative: false, fraction: quietBit };

export function finite(negative: boolean, significand: bigint, exponent = 0): Finite {
  return { kind: "finite", negative, significand, exponent };
}

export function isZero(value: Exact): boolean {
  return value.kind === "finite" && value.significand === 0n;
}

/** The bits after the leading one. In a NaN they are the quiet bit and the payload. */
export function fractionBitsOf(format: FloatFormat): number {
  return layouts[format === "ppc_fp128" ? "double" : format].precision - 1;
}

function biasOf(format: FloatFormat): number {
  return 2 ** (layouts[format].exponentBits - 1) - 1;
}

/** The power of two of the smallest number above zero. */
export function leastExponent(format: FloatFormat): number {
  return 1 - biasOf(format) - fractionBitsOf(format);
}

/** A sum that is zero is negative only if both parts are. */
export function exactSum(left: Finite, right: Finite): Finite {
  const exponent = Math.min(left.exponent, right.exponent);
  const aligned = (part: Finite): bigint =>
    (part.negative ? -part.significand : part.significand) << BigInt(part.exponent - exponent);
  const sum = aligned(left) + aligned(right);
  return finite(sum === 0n ? left.negative && right.negative : sum < 0n, sum < 0n ? -sum : sum, exponent);
}

function decodePair(bits: bigint): Exact {
  const [high, low] = [decodeFloat("double", wrap(bits, 64)), decodeFloat("double", bits >> 64n)];
  if (high.kind !== "finite" || isZero(low)) return high;
  return low.kind === "finite" ? exactSum(high, low) : low;
}

export function decodeFloat(format: FloatFormat, bits: bigint): Exact {
  if (format === "ppc_fp128") return decodePair(bits);
  const { width, exponentBits } = layouts[format];
  const fractionBits = fractionBitsOf(format);
  const negative = bits >> BigInt(width - 1) !== 0n;
  const field = Number(wrap(bits >> BigInt(width - 1 - exponentBits), exponentBits));
  const fraction = wrap(bits, fractionBits);
  // Only `x86_fp80` stores its leading one. Without it, what is not subnormal is no number.
  const hasLeadingOne = format === "x86_fp80" ? wrap(bits >> 63n, 1) === 1n : field > 0;
  if (field === 2 ** exponentBits - 1 || (field > 0 && !hasLeadingOne)) {
    if (fraction === 0n && hasLeadingOne) return { kind: "infinity", negative };
    return { kind: "nan", negative, fraction: fraction << BigInt(nanFractionBits - fractionBits) };
  }
  const significand = hasLeadingOne ? fraction | (1n << BigInt(fractionBits)) : fraction;
  return finite(negative, significand, leastExponent(format) + Math.max(field - 1, 0));
}

/** The nearest multiple of `2 ** unit`, and the even one of two that are as near. */
export function roundToUnit({ negative, significand, exponent }: Finite, unit: number): Finite {
  const dropped = BigInt(unit - exponent);
  const kept = significand >> dropped;
  if (dropped <= 0n || dropped > bitLength(significand)) return finite(negative, kept, unit);
  const [rest, half] = [significand - (kept << dropped), 1n << (dropped - 1n)];
  return finite(negative, rest > half || (rest === half && (kept & 1n) === 1n) ? kept + 1n : kept, unit);
}

function roundToPrecision(format: FloatFormat, value: Finite): Finite {
  const unit = value.significand === 0n ? -Infinity : value.exponent + bitLength(value.significand);
  return roundToUnit(value, Math.max(unit - layouts[format].precision, leastExponent(format)));
}

function encodePair(value: Exact): bigint {
  if (value.kind !== "finite") return encodeFloat("double", value);
  const rounded = roundToPrecision("ppc_fp128", value);
  const highBits = encodeFloat("double", rounded);
  const high = decodeFloat("double", highBits);
  if (high.kind !== "finite") return highBits;
  return (encodeFloat("double", exactSum(rounded, { ...high, negative: !high.negative })) << 64n) | highBits;
}

/** The bits of the nearest value of a format. A tie goes to the even one, and what is too large becomes infinite. */
export function encodeFloat(format: FloatFormat, value: Exact): bigint {
  if (format === "ppc_fp128") return encodePair(value);
  const { width, exponentBits } = layouts[format];
  const fractionBits = fractionBitsOf(format);
  const topField = 2 ** exponentBits - 1;
  const pack = (field: number, fraction: bigint): bigint =>
    (BigInt(value.negative) << BigInt(width - 1)) |
    (BigInt(field) << BigInt(width - 1 - exponentBits)) |
    (format === "x86_fp80" && field > 0 ? 1n << 63n : 0n) |
    fraction;
  if (value.kind === "infinity") return pack(topField, 0n);
  if (value.kind === "nan") {
    const shift = BigInt(nanFractionBits - fractionBits);
    return pack(topField, value.fraction >> shift || quietBit >> shift);
  }
  const { significand, exponent } = roundToPrecision(format, value);
  // The leading one counts as one step of the exponent, and as two if rounding has carried into the next bit.
  const field = exponent - leastExponent(format) + Number(significand >> BigInt(fractionBits));
  return field >= topField ? pack(topField, 0n) : pack(field, wrap(significand, fractionBits));
}

/** Whether two values have the same sign and size, or are the same NaN. */
function isSameExact(left: Exact, right: Exact): boolean {
  if (left.kind !== right.kind || left.negative !== right.negative) return false;
  if (left.kind === "nan" && right.kind === "nan") return left.fraction === right.fraction;
  if (left.kind !== "finite" || right.kind !== "finite") return true;
  return exactSum(left, { ...right, negative: !right.negative }).significand === 0n;
}

/** Whether a format holds a value without loss: no digit of a number, and no bit of a NaN. */
export function holds(format: FloatFormat, value: Exact): boolean {
  return isSameExact(decodeFloat(format, encodeFloat(format, value)), value);
}
