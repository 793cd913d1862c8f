import { defineRule } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import { isStringType } from "../../src/ir/types.js";
import { count, quoteType } from "../../src/ir/wording.js";
import { isEcho } from "./helpers/echoes.js";
import { completeString, correctLength, respellEscapes } from "./helpers/string-fixes.js";

function hint(text: string, wanted: number, hasEscapesOfC: boolean): string[] {
  if (hasEscapesOfC) return ["an escape is `\\` and two hexadecimal digits: `\\0A` for `\\n`, `\\00` for `\\0`"];
  if (wanted === text.length + 1 && !text.endsWith("\0")) return ["no NUL is added for you: a C string ends in `\\00`"];
  return wanted > text.length ? ["an escape such as `\\0A` is one byte"] : [];
}

export const stringLength = defineRule({
  id: "string-length",
  summary: "a string constant has as many bytes as its array type",
  value: {
    string(constant, context) {
      const { type, text } = constant;
      if (!isStringType(type) || type.length === text.length || isEcho(constant, context)) return;
      const { source } = context.module;
      const completion = completeString(source, constant, type.length);
      const retype = `write \`[${text.length} x ${formatType(type.element)}]\``;
      context.report({
        span: constant,
        message: `this string has ${count(text.length, "byte")}, but its type is ${quoteType(type)}`,
        notes: hint(text, type.length, respellEscapes(source, constant).length > 0),
        help: completion ? `${completion.description}, or ${retype} to keep it as it is` : retype,
        fix: completion ?? correctLength(constant, type.length, context),
      });
    },
  },
});
