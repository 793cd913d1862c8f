import type { FloatFormat } from "../../llvm/keywords.js";
import { decodeFloat, encodeFloat, finite, quietBit, quietNaN, type Exact } from "./formats.js";

const view = new DataView(new ArrayBuffer(8));

/** Every operation on a signaling NaN gives a quiet one. */
export function quieted(value: Exact): Exact {
  return value.kind === "nan" ? { ...value, fraction: value.fraction | quietBit } : value;
}

/** What `fptrunc` and `fpext` give. */
export function convertFloat(from: FloatFormat, to: FloatFormat, bits: bigint): bigint {
  return encodeFloat(to, quieted(decodeFloat(from, bits)));
}

/** The float nearest to a whole number of either sign. */
export function floatOfInteger(format: FloatFormat, value: bigint): bigint {
  return encodeFloat(format, finite(value < 0n, value < 0n ? -value : value));
}

/** The whole part of a float, with its sign. Undefined for an infinity or a NaN. */
export function integerOfFloat(format: FloatFormat, bits: bigint): bigint | undefined {
  const value = decodeFloat(format, bits);
  if (value.kind !== "finite") return undefined;
  const size = value.significand << BigInt(value.exponent);
  return value.negative ? -size : size;
}

/** The float nearest to a number. JavaScript keeps no payload, so `NaN` gives the positive quiet NaN. */
export function floatOfNumber(format: FloatFormat, value: number): bigint {
  if (Number.isNaN(value)) return encodeFloat(format, quietNaN);
  view.setFloat64(0, value);
  const bits = view.getBigUint64(0);
  return format === "double" ? bits : convertFloat("double", format, bits);
}

/** The number nearest to a float, which is exact up to `double`. */
export function numberOfFloat(format: FloatFormat, bits: bigint): number {
  view.setBigUint64(0, format === "double" ? bits : convertFloat(format, "double", bits));
  return view.getFloat64(0);
}

/** Rounds a number to the nearest one that a format holds. */
export function roundNumber(format: FloatFormat, value: number): number {
  if (format === "float") return Math.fround(value);
  return format === "half" || format === "bfloat" ? numberOfFloat(format, floatOfNumber(format, value)) : value;
}
