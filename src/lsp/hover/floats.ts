import type { FloatFormat } from "../../llvm/keywords.js";
import { decodeFloat, encodeFloat, layouts, type Finite } from "../../semantics/floats/formats.js";
import { literalBits } from "../../semantics/floats/literals.js";
import { decimalDigits, parseNumeral } from "../../semantics/floats/numerals.js";
import { hexDigits } from "../../semantics/floats/spellings.js";
import { code } from "./markdown.js";

/** As few digits as tell the value from its neighbours. */
function shortestDecimal(value: Finite, format: FloatFormat): string {
  const bits = encodeFloat(format, value);
  for (let count = 2; ; count++) {
    const { digits, exponent } = decimalDigits(value, count);
    const text = `${value.negative ? "-" : ""}${digits[0]}.${digits.slice(1)}${exponent === 0 ? "" : `e${exponent}`}`;
    if (encodeFloat(format, parseNumeral(text)!) === bits) return text;
  }
}

export function describeFloat(literal: string, format: FloatFormat): string[] {
  const bits = literalBits(literal, format);
  const value = decodeFloat(format, bits);
  const infinity = value.negative ? "minus infinity" : "infinity";
  const meaning = value.kind === "finite" ? shortestDecimal(value, format) : value.kind === "nan" ? "NaN" : infinity;
  return [`The ${code(format)} ${meaning}, whose bits are ${code(hexDigits(bits, layouts[format].width))}.`];
}
