import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { FloatConstant } from "../../src/ir/values.js";
import type { FloatFormat } from "../../src/llvm/keywords.js";
import { constantFeatures } from "../../src/llvm/versions/types.js";
import { floatOfNumber, numberOfFloat, roundNumber } from "../../src/semantics/floats/conversions.js";
import { decode, holds, layouts } from "../../src/semantics/floats/formats.js";
import {
  doubleLiteral,
  hexLiteral,
  letteredFormat,
  lexedBits,
  literalBits,
  literalNumber,
} from "../../src/semantics/floats/literals.js";
import { isEcho } from "./helpers/constant-reporting.js";

type Complaint = Omit<Report, "span">;

function wrongFormat(written: FloatFormat, format: FloatFormat, text: string): Complaint {
  const spelling = written === "double" ? hexLiteral(literalBits(text, format), format) : undefined;
  return {
    message: `this is a literal for \`${written}\`, but its type is \`${format}\``,
    help: spelling
      ? `write the value in that format: \`${spelling}\``
      : `write the bits in that format; for example, 1.0 is \`${hexLiteral(floatOfNumber(format, 1), format)}\``,
  };
}

function describeInexact({ text, start, end }: FloatConstant, format: FloatFormat): Complaint {
  const value = literalNumber(text, "double");
  if (Number.isNaN(value)) return { message: `the payload of this NaN does not fit \`${format}\`` };
  const nearest = roundNumber(format, value);
  if (!Number.isFinite(nearest)) return { message: `this value is too large for \`${format}\`` };
  if (format === "float" && /^0x.{8}$/.test(text)) {
    return {
      message: "a hexadecimal `float` is written with the 64 bits of the `double` of the same value",
      help: `for the \`float\` with these 32 bits, write \`${doubleLiteral(numberOfFloat(format, BigInt(text)))}\``,
    };
  }
  if (nearest === 0) return { message: `this value is too close to zero for \`${format}\`` };
  if (/^0x.{17}/.test(text)) return { message: "this literal has more than the 64 bits of a `double`" };
  const spelling = doubleLiteral(nearest);
  return {
    message: `this value has no exact \`${format}\` form, and LLVM does not round it`,
    help: `write the nearest one, ${nearest}, as \`${spelling}\``,
    fix: { description: `write \`${spelling}\``, kind: "repair", edits: [{ start, end, text: spelling }] },
  };
}

function findFault(constant: FloatConstant, format: FloatFormat, { has }: Context): Complaint | undefined {
  const { text } = constant;
  const lettered = letteredFormat(text);
  const narrow = layouts[format].width < 64;
  if (!lettered) {
    if (!narrow) return format === "double" ? undefined : wrongFormat("double", format, text);
    return holds(format, decode("double", literalBits(text, "double"))) ? undefined : describeInexact(constant, format);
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
