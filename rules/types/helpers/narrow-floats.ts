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

/** Hexadecimal digits as LLVM's lexer reads them: into 64 bits, and as 0 if it notices an overflow. */
export function lexedBits(digits: string): bigint {
  if (digits.length <= 16) return BigInt(`0x${digits}`);
  let bits = 0n;
  for (const digit of digits) {
    const next = BigInt.asUintN(64, bits * 16n + BigInt(`0x${digit}`));
    if (next < bits) return 0n;
    bits = next;
  }
  return bits;
}

/** The value of a decimal literal, or of `0x` and the bits of a `double`. */
export function literalValue(text: string): number {
  if (!text.startsWith("0x")) return Number(text);
  view.setBigUint64(0, lexedBits(text.slice(2)));
  return view.getFloat64(0);
}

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
