// Writes float literals that every version reads.
import type { FloatFormat } from "../../llvm/keywords.js";
import { wrap } from "../integers.js";
import { floatOfNumber, roundNumber } from "./conversions.js";
import { decodeFloat, encodeFloat, layouts } from "./formats.js";
import { formatLetters } from "./literals.js";

/** All the digits of a width, in capitals. */
export function hexDigits(bits: bigint, width: number): string {
  return wrap(bits, width)
    .toString(16)
    .toUpperCase()
    .padStart(width / 4, "0");
}

/** The hexadecimal literal that has exactly these bits. */
export function hexLiteral(bits: bigint, format: FloatFormat): string {
  if (format === "float") return hexLiteral(encodeFloat("double", decodeFloat(format, bits)), "double");
  const { width } = layouts[format];
  // The low half of 128 bits is written first.
  const digits = width === 128 ? hexDigits(bits, 64) + hexDigits(bits >> 64n, 64) : hexDigits(bits, width);
  return `0x${formatLetters[format] ?? ""}${digits}`;
}

/** Undefined for a number that is not finite. */
export function decimalLiteral(value: number): string | undefined {
  if (!Number.isFinite(value)) return undefined;
  return Object.is(value, -0) ? "-0.0" : String(value).replace(/^-?\d+(?=e|$)/, "$&.0");
}

/** `0x` and the bits of a number as a `double`. */
export function doubleLiteral(value: number): string {
  return hexLiteral(floatOfNumber("double", value), "double");
}

/** The literal for the value of a format that is nearest to a number. */
export function nearestLiteral(value: number, format: FloatFormat): string {
  if (layouts[format].width > 64) return hexLiteral(floatOfNumber(format, value), format);
  const nearest = roundNumber(format, value);
  return decimalLiteral(nearest) ?? doubleLiteral(nearest);
}
