import { lexedBits, literalValue } from "../../src/analysis/values/float-literals.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { FloatConstant } from "../../src/ir/values.js";
import type { FloatFormat } from "../../src/llvm/keywords.js";
import { constantFeatures } from "../../src/llvm/versions/types.js";
import { isEcho } from "./helpers/constant-reporting.js";
import { hexLiteral, isExact, narrowFormats, roundTo, valueOfSingle } from "./helpers/narrow-floats.js";
import { wideLiteral } from "./helpers/wide-floats.js";

type Complaint = Omit<Report, "span">;

/** The formats that have a letter of their own after `0x`. */
const formatsByLetter: Readonly<Record<string, FloatFormat>> = {
  H: "half",
  R: "bfloat",
  K: "x86_fp80",
  L: "fp128",
  M: "ppc_fp128",
};

const spellingsOfOne: Readonly<Record<FloatFormat, string>> = {
  half: "0xH3C00",
  bfloat: "0xR3F80",
  float: "0x3FF0000000000000",
  double: "0x3FF0000000000000",
  x86_fp80: "0xK3FFF8000000000000000",
  fp128: "0xL00000000000000003FFF000000000000",
  ppc_fp128: "0xM3FF00000000000000000000000000000",
};

function wrongFormat(written: FloatFormat, format: FloatFormat, text: string): Complaint {
  const spelling = written === "double" ? wideLiteral(literalValue(text), format) : undefined;
  return {
    message: `this is a literal for \`${written}\`, but its type is \`${format}\``,
    help: spelling
      ? `write the value in that format: \`${spelling}\``
      : `write the bits in that format; for example, 1.0 is \`${spellingsOfOne[format]}\``,
  };
}

function describeInexact({ text, start, end }: FloatConstant, format: FloatFormat): Complaint {
  const value = literalValue(text);
  if (Number.isNaN(value)) return { message: `the payload of this NaN does not fit \`${format}\`` };
  const nearest = roundTo(narrowFormats[format]!, value);
  if (!Number.isFinite(nearest)) return { message: `this value is too large for \`${format}\`` };
  if (format === "float" && /^0x.{8}$/.test(text)) {
    return {
      message: "a hexadecimal `float` is written with the 64 bits of the `double` of the same value",
      help: `for the \`float\` with these 32 bits, write \`${hexLiteral(valueOfSingle(Number(text)))}\``,
    };
  }
  if (nearest === 0) return { message: `this value is too close to zero for \`${format}\`` };
  if (/^0x.{17}/.test(text)) return { message: "this literal has more than the 64 bits of a `double`" };
  const spelling = hexLiteral(nearest);
  return {
    message: `this value has no exact \`${format}\` form, and LLVM does not round it`,
    help: `write the nearest one, ${nearest}, as \`${spelling}\``,
    fix: { description: `write \`${spelling}\``, kind: "repair", edits: [{ start, end, text: spelling }] },
  };
}

function findFault(constant: FloatConstant, format: FloatFormat, { has }: Context): Complaint | undefined {
  const { text } = constant;
  const lettered = text[1] === "x" ? formatsByLetter[text[2]!] : undefined;
  const narrow = narrowFormats[format];
  if (!lettered) {
    if (!narrow) return format === "double" ? undefined : wrongFormat("double", format, text);
    return isExact(narrow, text) ? undefined : describeInexact(constant, format);
  }
  if (lettered !== format) return wrongFormat(lettered, format, text);
  if (!narrow || has(constantFeatures.overlongHalf)) return undefined;
  if (lexedBits(text.slice(3)) <= 0xffffn) return undefined;
  return {
    message: `this literal has more than the 16 bits of \`${format}\``,
    acceptedBy: constantFeatures.overlongHalf,
  };
}

export const floatLiteral = defineRule({
  id: "float-literal",
  summary: "a floating-point literal is an exact value of its type",
  value: {
    float(constant, context) {
      const fault = constant.type.kind === "float" ? findFault(constant, constant.type.format, context) : undefined;
      if (fault && !isEcho(constant, context)) context.report({ span: constant, ...fault });
    },
  },
});
