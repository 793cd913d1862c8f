// Advice on a number that is written as another language writes it. The lexer cuts such a number into several tokens,
// so it is read again from the text.
import type { FloatFormat } from "../../../llvm/keywords.js";
import { negateFloat } from "../../../semantics/floats/arithmetic.js";
import { floatOfNumber } from "../../../semantics/floats/conversions.js";
import { encodeFloat } from "../../../semantics/floats/formats.js";
import { parseNumeral } from "../../../semantics/floats/numerals.js";
import { hexLiteral } from "../../../semantics/floats/spellings.js";
import { Token } from "../../lex/vocabulary.js";
import type { Slip, SlipAdvice } from "./slip.js";

const decimal = /^([-+]?)(\d*)(\.\d*)?(e[-+]?\d+)?(f|[ul]*)$/i;
const hexNumeral = /^[-+]?0x[\da-f]*(?:\.[\da-f]*(?:p[-+]?\d+)?|p[-+]?\d+)$/i;
const special = /^([-+]?)(?:(inf|infinity)|q?nan)$/i;

function adviseOnDecimal(slip: Slip, text: string, isFloatType: boolean): SlipAdvice | undefined {
  const [, sign = "", whole = "", fraction = "", exponent = "", suffix = ""] = decimal.exec(text) ?? [];
  if (!/\d/.test(whole + fraction)) return undefined;
  const isFloat = isFloatType || fraction !== "" || exponent !== "";
  if (!isFloat && sign === "+") return slip.respellingNumber(`an integer has no \`+\`: write \`${whole}\``, whole);
  const mended = `${sign}${whole || "0"}${fraction || ".0"}${exponent}`;
  if (isFloat && whole === "")
    return slip.respellingNumber(`a float needs a digit before its point: \`${mended}\``, mended);
  if (isFloat && fraction === "") return slip.respellingNumber(`a float needs a point: \`${mended}\``, mended);
  return suffix === ""
    ? undefined
    : slip.respellingNumber(`a number has no suffix: drop the \`${suffix}\``, text.slice(0, -suffix.length));
}

function bitsMeant(text: string, format: FloatFormat): bigint | undefined {
  const numeral = hexNumeral.test(text) && parseNumeral(text);
  if (numeral) return encodeFloat(format, numeral);
  const [word, sign, infinity] = special.exec(text) ?? [];
  if (!word) return undefined;
  const bits = floatOfNumber(format, infinity ? Infinity : NaN);
  return sign === "-" ? negateFloat(bits, format) : bits;
}

export function adviseOnNumber(slip: Slip): SlipAdvice | undefined {
  const { text, startsAtSlip } = slip.numberText();
  if (startsAtSlip && !slip.expects(Token.Integer) && !slip.expects(Token.Float)) return undefined;
  const format = slip.floatFormat();
  const bits = format && bitsMeant(text, format);
  if (format && bits !== undefined)
    return slip.respellingNumber(`write it by its bits: \`${hexLiteral(bits, format)}\``, hexLiteral(bits, format));
  if (format && /^[-+]?s?nan$/.test(text))
    return "a NaN with a payload has a sign and hexadecimal digits: `+snan(0x1)`";
  if (format && /^[-+]?[\d.]+e[-+]?$/i.test(text)) return "an exponent needs digits after its `e`";
  return adviseOnDecimal(slip, text, format !== undefined);
}
