// The float literals of IR.
import type { FloatFormat } from "../../llvm/keywords.js";
import { wrap } from "../integers.js";
import { floatOfNumber, numberOfFloat, roundNumber } from "./conversions.js";
import { decode, encode, layouts } from "./formats.js";

/** The letter after `0x`. A `float` has none, and is written as the `double` of the same value. */
const letters: Readonly<Partial<Record<FloatFormat, string>>> = {
  half: "H",
  bfloat: "R",
  x86_fp80: "K",
  fp128: "L",
  ppc_fp128: "M",
};
const formatsByLetter = new Map(Object.entries(letters).map(([format, letter]) => [letter, format as FloatFormat]));

/** Hexadecimal digits as LLVM's lexer reads them: into 64 bits, and as 0 if it notices an overflow. */
export function lexedBits(digits: string): bigint {
  if (digits.length <= 16) return BigInt(`0x0${digits}`);
  let bits = 0n;
  for (const digit of digits) {
    const next = wrap(bits * 16n + BigInt(`0x${digit}`), 64);
    if (next < bits) return 0n;
    bits = next;
  }
  return bits;
}

/** The format that the letter of `0xH3C00` and its kin names. */
export function letteredFormat(text: string): FloatFormat | undefined {
  return text[1] === "x" ? formatsByLetter.get(text[2]!) : undefined;
}

/** The digits are read in two groups, which matters when some are left out. */
function letteredBits(format: FloatFormat, digits: string): bigint {
  if (format === "x86_fp80") return (lexedBits(digits.slice(0, 4)) << 64n) | lexedBits(digits.slice(4, 20));
  if (layouts[format].width === 16) return wrap(lexedBits(digits), 16);
  if (digits.length < 16) return lexedBits(digits) << 64n;
  return (lexedBits(digits.slice(16, 32)) << 64n) | lexedBits(digits.slice(0, 16));
}

/** The format that a literal is written in, whatever its type, and its bits there. */
export function writtenFloat(text: string): { format: FloatFormat; bits: bigint } {
  const format = letteredFormat(text);
  if (format) return { format, bits: letteredBits(format, text.slice(3)) };
  const bits = text.startsWith("0x") ? lexedBits(text.slice(2)) : floatOfNumber("double", Number(text));
  return { format: "double", bits };
}

/** The bits of a literal of a type. One that LLVM refuses gives the nearest value. */
export function literalBits(text: string, format: FloatFormat): bigint {
  const written = writtenFloat(text);
  return written.format === format ? written.bits : encode(format, decode(written.format, written.bits));
}

/** The number nearest to a literal of a type. */
export function literalNumber(text: string, format: FloatFormat): number {
  return numberOfFloat(format, literalBits(text, format));
}

function hex(bits: bigint, width: number): string {
  return wrap(bits, width)
    .toString(16)
    .toUpperCase()
    .padStart(width / 4, "0");
}

/** A decimal literal that every version reads as a number that `double` holds. Undefined if it is not finite. */
export function decimalLiteral(value: number): string | undefined {
  if (!Number.isFinite(value)) return undefined;
  return Object.is(value, -0) ? "-0.0" : String(value).replace(/^-?\d+(?=e|$)/, "$&.0");
}

/** `0x` and the bits of the `double` that is nearest to a number. */
export function doubleLiteral(value: number): string {
  return hexLiteral(floatOfNumber("double", value), "double");
}

/** The literal that every version reads as the value of a format that is nearest to a number. */
export function nearestLiteral(value: number, format: FloatFormat): string {
  if (layouts[format].width > 64) return hexLiteral(floatOfNumber(format, value), format);
  const nearest = roundNumber(format, value);
  return decimalLiteral(nearest) ?? doubleLiteral(nearest);
}

/** The hexadecimal literal that every version reads as these bits. */
export function hexLiteral(bits: bigint, format: FloatFormat): string {
  if (format === "float") return hexLiteral(encode("double", decode(format, bits)), "double");
  const { width } = layouts[format];
  // The low half of 128 bits is written first.
  return `0x${letters[format] ?? ""}${width === 128 ? hex(bits, 64) + hex(bits >> 64n, 64) : hex(bits, width)}`;
}
