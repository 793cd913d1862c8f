import { makeFix } from "../../src/engine/finding.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { FloatConstant } from "../../src/ir/values.js";
import type { FloatFormat } from "../../src/llvm/keywords.js";
import { constantFeatures } from "../../src/llvm/versions/types.js";
import { floatOfNumber, roundNumber } from "../../src/semantics/floats/conversions.js";
import { decodeFloat, holds, layouts } from "../../src/semantics/floats/formats.js";
import {
  letteredFormat,
  lexedBits,
  literalBits,
  literalForm,
  literalNumber,
  rangeFault,
  type LiteralForm,
} from "../../src/semantics/floats/literals.js";
import { doubleLiteral, hexDigits, hexLiteral } from "../../src/semantics/floats/spellings.js";
import { replace } from "../../src/source/edits.js";
import { isEcho } from "./helpers/echoes.js";

type Complaint = Omit<Report, "span">;
type Check = (constant: FloatConstant, format: FloatFormat, context: Context) => Complaint | undefined;

const { roundedDecimals, decimalsAsDoubles, floatNotations, overlongHalf, interchangeableLetters } = constantFeatures;

function rewriting(constant: FloatConstant, kind: "respelling" | "repair", spelling: string): Complaint["fix"] {
  return makeFix(kind, `write \`${spelling}\``, [replace(constant, spelling)]);
}

function outOfRange(fault: "overflow" | "underflow", format: FloatFormat): Complaint {
  return { message: `this value is too ${fault === "overflow" ? "large" : "close to zero"} for \`${format}\`` };
}

function wrongFormat(written: FloatFormat, format: FloatFormat, spelling?: string): Complaint {
  return {
    message: `this is a literal for \`${written}\`, but its type is \`${format}\``,
    help: spelling
      ? `write the value in that format: \`${spelling}\``
      : `write the bits in that format; for example, 1.0 is \`${hexLiteral(floatOfNumber(format, 1), format)}\``,
    guess: spelling,
  };
}

function inexact(constant: FloatConstant, format: FloatFormat): Complaint {
  const nearest = literalNumber(constant.text, format);
  const spelling = doubleLiteral(nearest);
  return {
    message: `this value has no exact \`${format}\` form, and LLVM does not round it`,
    help: `write the nearest one, ${nearest}, as \`${spelling}\``,
    fix: rewriting(constant, "repair", spelling),
  };
}

/** Whether a decimal passes where it is read as a `double` first. */
function passesAsDouble(text: string, format: FloatFormat): boolean {
  if (format === "double") return true;
  const value = Number(text);
  return layouts[format].width < 64 && roundNumber(format, value) === value;
}

const checkDecimal: Check = (constant, format, { has }) => {
  const { text } = constant;
  if (has(decimalsAsDoubles) && passesAsDouble(text, format)) return undefined;
  const fault = rangeFault(text, format);
  if (!fault && has(roundedDecimals)) return undefined;
  if (fault && !passesAsDouble(text, format)) return outOfRange(fault, format);
  const spelling = hexLiteral(literalBits(text, format), format);
  const fix = rewriting(constant, "repair", spelling);
  if (fault) {
    const help = `if ${fault === "overflow" ? "infinity" : "zero"} is meant, write \`${spelling}\``;
    return { ...outOfRange(fault, format), help, fix, acceptedBy: decimalsAsDoubles };
  }
  const isWide = layouts[format].width > 64;
  const complaint = isWide ? { ...wrongFormat("double", format, spelling), fix } : inexact(constant, format);
  return { ...complaint, acceptedBy: roundedDecimals };
};

const checkDoubleBits: Check = (constant, format) => {
  if (format === "double") return undefined;
  const { text } = constant;
  if (layouts[format].width > 64) return wrongFormat("double", format, hexLiteral(literalBits(text, format), format));
  const value = literalNumber(text, "double");
  if (Number.isNaN(value)) {
    const fits = holds(format, decodeFloat("double", literalBits(text, "double")));
    return fits ? undefined : { message: `the payload of this NaN does not fit \`${format}\`` };
  }
  const nearest = roundNumber(format, value);
  if (nearest === value) return undefined;
  if (!Number.isFinite(nearest)) return outOfRange("overflow", format);
  if (format === "float" && /^0x.{8}$/.test(text)) {
    return {
      message: "a hexadecimal `float` is written with the 64 bits of the `double` of the same value",
      help: `for the \`float\` with these 32 bits, write \`${hexLiteral(BigInt(text), format)}\``,
    };
  }
  if (nearest === 0) return outOfRange("underflow", format);
  if (/^0x.{17}/.test(text)) return { message: "this literal has more than the 64 bits of a `double`" };
  return inexact(constant, format);
};

const checkLetteredBits: Check = ({ text }, format, { has }) => {
  const written = letteredFormat(text);
  const { width } = layouts[format];
  if (layouts[written].width !== width) return wrongFormat(written, format);
  const isOverlong = width === 16 && lexedBits(text.slice(3)) > 0xffffn;
  if (written !== format && (isOverlong || !has(interchangeableLetters))) {
    return { ...wrongFormat(written, format), acceptedBy: isOverlong ? undefined : interchangeableLetters };
  }
  if (!isOverlong || has(overlongHalf)) return undefined;
  return { message: `this literal has more than the 16 bits of \`${format}\``, acceptedBy: overlongHalf };
};

/** For a literal that is sound, in a notation that the version may lack. */
function checkNotation(
  constant: FloatConstant,
  format: FloatFormat,
  name: string,
  context: Context,
): Complaint | undefined {
  if (context.has(floatNotations)) return undefined;
  const spelling = hexLiteral(literalBits(constant.text, format), format);
  return {
    message: `LLVM ${context.version} does not yet have ${name}`,
    help: `write the same bits as \`${spelling}\``,
    fix: rewriting(constant, "respelling", spelling),
    acceptedBy: floatNotations,
    group: "notation",
  };
}

const checks: Readonly<Record<LiteralForm, Check>> = {
  decimal: checkDecimal,
  "double-bits": checkDoubleBits,
  "lettered-bits": checkLetteredBits,
  special: (constant, format, context) => checkNotation(constant, format, "words for infinities and NaNs", context),
  "hex-numeral"(constant, format, context) {
    const fault = rangeFault(constant.text, format);
    return fault ? outOfRange(fault, format) : checkNotation(constant, format, "hexadecimal fractions", context);
  },
  bits(constant, format, context) {
    const { width } = layouts[format];
    const digits = constant.text.length - "f0x".length;
    if (digits * 4 === width) return checkNotation(constant, format, "literals that start with `f0x`", context);
    return {
      message: `\`${format}\` needs ${width / 4} digits after \`f0x\`, and this literal has ${digits}`,
      help: `write all ${width} bits; for example, 1.0 is \`f0x${hexDigits(floatOfNumber(format, 1), width)}\``,
    };
  },
};

export const floatLiteral = defineRule({
  id: "float-literal",
  summary: "a floating-point literal is a value of its type, in a form that the version reads",
  value: {
    float(constant, context) {
      const { type, text } = constant;
      const fault = type.kind === "float" ? checks[literalForm(text)](constant, type.format, context) : undefined;
      if (fault && !isEcho(constant, context)) context.report({ span: constant, ...fault });
    },
  },
});
