import { lexedBits, literalValue } from "../../../src/analysis/values/float-literals.js";
import type { FloatFormat } from "../../../src/llvm/keywords.js";

/** A format that is written as the `double` of the same value. */
export interface NarrowFormat {
  /** Bits of the significand, the hidden one included. */
  readonly precision: number;
  readonly maxExponent: number;
}

export const narrowFormats: Readonly<Partial<Record<FloatFormat, NarrowFormat>>> = {
  half: { precision: 11, maxExponent: 15 },
  bfloat: { precision: 8, maxExponent: 127 },
  float: { precision: 24, maxExponent: 127 },
};

const doublePrecision = 53;
const doubleBias = 1023;
const view = new DataView(new ArrayBuffer(8));

export function hexLiteral(value: number): string {
  view.setFloat64(0, value);
  return `0x${view.getBigUint64(0).toString(16).toUpperCase().padStart(16, "0")}`;
}

/** The value of a `float` with these 32 bits. */
export function valueOfSingle(bits: number): number {
  view.setUint32(0, bits);
  return view.getFloat32(0);
}

/** Rounds to the nearest value of a format, and a tie to the even one. */
export function roundTo({ precision, maxExponent }: NarrowFormat, value: number): number {
  if (!Number.isFinite(value)) return value;
  const magnitude = Math.abs(value);
  view.setFloat64(0, magnitude);
  const exponent = Math.max((view.getUint16(0) >> 4) - doubleBias, 1 - maxExponent);
  const step = 2 ** (exponent - precision + 1);
  const steps = magnitude / step;
  const rounded = (steps % 2 === 0.5 ? Math.floor(steps) : Math.round(steps)) * step;
  return Math.sign(value) * (rounded < 2 ** (maxExponent + 1) ? rounded : Infinity);
}

/** Whether a literal loses nothing in a format: no digit of a number, and no bit of a NaN's payload. */
export function isExact(format: NarrowFormat, text: string): boolean {
  const value = literalValue(text);
  if (!Number.isNaN(value)) return roundTo(format, value) === value;
  return BigInt.asUintN(doublePrecision - format.precision, lexedBits(text.slice(2))) === 0n;
}
