// Reads the float literals of IR. Where several versions take a literal, they give it the same bits.
import type { FloatFormat } from "../../llvm/keywords.js";
import { wrap } from "../integers.js";
import { floatOfNumber, numberOfFloat, quieted, roundNumber } from "./conversions.js";
import {
  decodeFloat,
  encodeFloat,
  isZero,
  layouts,
  nanFractionBits,
  quietBit,
  quietNaN,
  type Exact,
} from "./formats.js";
import { parseNumeral } from "./numerals.js";

/** In order: `1.5e3`, `0x1.8p3`, `0x3FF0000000000000`, `0xH3C00`, `f0x3F800000`, and `+inf` or `-nan(0x1)`. */
export type LiteralForm = "decimal" | "hex-numeral" | "double-bits" | "lettered-bits" | "bits" | "special";

/** The letter after `0x`. A `float` has none, and is written as the `double` of the same value. */
export const formatLetters: Readonly<Partial<Record<FloatFormat, string>>> = {
  half: "H",
  bfloat: "R",
  x86_fp80: "K",
  fp128: "L",
  ppc_fp128: "M",
};
const formatsByLetter = new Map(
  Object.entries(formatLetters).map(([format, letter]) => [letter, format as FloatFormat]),
);

export function literalForm(text: string): LiteralForm {
  if (text.startsWith("f0x")) return "bits";
  if (text.includes("n")) return "special";
  if (!text.includes("0x")) return "decimal";
  if (text.includes(".")) return "hex-numeral";
  return formatsByLetter.has(text[2]!) ? "lettered-bits" : "double-bits";
}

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
export function letteredFormat(text: string): FloatFormat {
  return formatsByLetter.get(text[2]!)!;
}

/** LLVM changes the exponent of an `x86_fp80` whose leading bit contradicts it: to that of a NaN, or to the least. */
function extendedBits(signAndExponent: bigint, significand: bigint): bigint {
  const [hasExponent, hasLeadingOne] = [wrap(signAndExponent, 15) !== 0n, significand >> 63n !== 0n];
  const mended = hasExponent === hasLeadingOne ? 0n : hasExponent ? 0x7fffn : 1n;
  return ((signAndExponent | mended) << 64n) | significand;
}

/** The digits are read in two groups, which matters when some are left out. */
function letteredBits(format: FloatFormat, digits: string): bigint {
  if (format === "x86_fp80") return extendedBits(lexedBits(digits.slice(0, 4)), lexedBits(digits.slice(4, 20)));
  if (layouts[format].width === 16) return wrap(lexedBits(digits), 16);
  if (digits.length < 16) return lexedBits(digits) << 64n;
  return (lexedBits(digits.slice(16, 32)) << 64n) | lexedBits(digits.slice(0, 16));
}

/** A payload loses the bits that do not fit. A signaling NaN needs one, and gets the highest bit if it has none. */
function specialValue(text: string, format: FloatFormat): Exact {
  const negative = text[0] === "-";
  if (text.endsWith("inf")) return { kind: "infinity", negative };
  const payloadBits = layouts[format].precision - 2;
  const written = BigInt(/0x[\da-f]+/i.exec(text)?.[0] ?? 0);
  const payload = wrap(written, payloadBits) << BigInt(nanFractionBits - 1 - payloadBits);
  const value: Exact = { kind: "nan", negative, fraction: payload || (text[1] === "s" ? quietBit >> 1n : 0n) };
  return text[1] === "s" && format !== "ppc_fp128" ? value : quieted(value);
}

/** The bits of a literal of a type. One that LLVM refuses gives the nearest value. */
export function literalBits(text: string, format: FloatFormat): bigint {
  const { width } = layouts[format];
  switch (literalForm(text)) {
    case "bits":
      return wrap(BigInt(`0x0${text.slice(3)}`), width);
    case "special":
      return encodeFloat(format, specialValue(text, format));
    case "double-bits": {
      const bits = lexedBits(text.slice(2));
      return format === "double" ? bits : encodeFloat(format, decodeFloat("double", bits));
    }
    case "lettered-bits": {
      const written = letteredFormat(text);
      const bits = letteredBits(written, text.slice(3));
      return layouts[written].width === width ? bits : encodeFloat(format, decodeFloat(written, bits));
    }
    default: {
      // Most decimals are exact, and then rounding twice does no harm.
      const number = Number(text);
      if (width <= 64 && roundNumber(format, number) === number) return floatOfNumber(format, number);
      return encodeFloat(format, parseNumeral(text) ?? quietNaN);
    }
  }
}

/** The number nearest to a literal of a type. */
export function literalNumber(text: string, format: FloatFormat): number {
  return numberOfFloat(format, literalBits(text, format));
}

/** Whether a decimal or hexadecimal numeral becomes infinite in a format, or zero although it is not. */
export function rangeFault(text: string, format: FloatFormat): "overflow" | "underflow" | undefined {
  const size = Math.abs(Number(text));
  if (roundNumber(format, size / 2) > 0 && roundNumber(format, size * 2) < Infinity) return undefined;
  const value = parseNumeral(text)!;
  const rounded = decodeFloat(format, encodeFloat(format, value));
  return rounded.kind === "infinity" ? "overflow" : isZero(rounded) && !isZero(value) ? "underflow" : undefined;
}
