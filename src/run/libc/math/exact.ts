// The functions of `math.h` whose result is defined to the last bit.
import { floatOfNumber, numberOfFloat } from "../../../semantics/floats/conversions.js";
import { decodeFloat, encodeFloat, type Finite } from "../../../semantics/floats/formats.js";
import { bitLength } from "../../../semantics/integers.js";

export type Format = "float" | "double";

const isOrdinary = (x: number): boolean => x !== 0 && Number.isFinite(x);
const decodeFinite = (x: number): Finite => decodeFloat("double", floatOfNumber("double", x)) as Finite;

export function copySign(size: number, sign: number): number {
  return sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size);
}

export function roundAway(x: number): number {
  return copySign(Math.round(Math.abs(x)), x);
}

export function roundEven(x: number): number {
  const away = roundAway(x);
  return Math.abs(x % 1) === 0.5 && away % 2 !== 0 ? Math.trunc(x) : away;
}

/** `x * 2 ** power`, rounded once. */
export function scale(x: number, power: number, format: Format): number {
  if (!isOrdinary(x)) return x;
  const parts = decodeFinite(x);
  const exponent = parts.exponent + Math.max(-5000, Math.min(power, 5000));
  return numberOfFloat(format, encodeFloat(format, { ...parts, exponent }));
}

/** The power of two of the leading bit. */
export function exponentOf(x: number): number {
  if (!isOrdinary(x)) return x === 0 ? -Infinity : Math.abs(x);
  const { significand, exponent } = decodeFinite(x);
  return exponent + bitLength(significand) - 1;
}

export function fractionAndExponent(x: number): [fraction: number, exponent: number] {
  const exponent = isOrdinary(x) ? exponentOf(x) + 1 : 0;
  return [scale(x, -exponent, "double"), exponent];
}

export function fractionAndWhole(x: number): [fraction: number, whole: number] {
  return [copySign(Math.abs(x) === Infinity ? 0 : x % 1, x), Math.trunc(x)];
}

/** What is left after taking away the nearest multiple of `y`. */
export function remainder(x: number, y: number): number {
  const step = Math.abs(y);
  if (!Number.isFinite(x) || !(step > 0)) return NaN;
  const inTwoSteps = Math.abs(x) % (2 * step);
  const isOdd = inTwoSteps >= step;
  const rest = isOdd ? inTwoSteps - step : inTwoSteps;
  const nearest = 2 * rest > step || (2 * rest === step && isOdd) ? rest - step : rest;
  return copySign(1, x) * nearest;
}

export function nextAfter(x: number, toward: number, format: Format): number {
  if (Number.isNaN(x) || Number.isNaN(toward)) return NaN;
  if (x === toward) return toward;
  if (x === 0) return copySign(numberOfFloat(format, 1n), toward);
  return numberOfFloat(format, floatOfNumber(format, x) + (toward > x === x > 0 ? 1n : -1n));
}

/** A whole power is worked out exactly where that is cheap, since programs often cut it to an integer. */
export function power(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const isWhole =
    Number.isSafeInteger(base) && base !== 0 && Number.isInteger(exponent) && exponent > 2 && exponent <= 400;
  return isWhole ? Number(BigInt(base) ** BigInt(exponent)) : base ** exponent;
}
