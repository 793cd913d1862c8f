import type { Fix } from "../../src/engine/finding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { isInteger } from "../../src/ir/types.js";
import type { StringConstant } from "../../src/ir/values.js";
import { count, quoteType } from "../../src/ir/wording.js";
import { sliceText } from "../../src/source/span.js";
import { isEcho } from "./helpers/constant-reporting.js";
import { isInitializer } from "./helpers/owners.js";
import { typeSpan } from "./helpers/reporting.js";

/** Only a variable's own type can change alone: an aggregate repeats it, and so does each use through a typed pointer. */
function correctLength(constant: StringConstant, context: Context): Fix | undefined {
  if (!isInitializer(constant, context) || context.types.typedPointers) return undefined;
  const written = typeSpan(constant, context);
  const [, opening, digits] = /^(\[\s*)(\d+)/.exec(sliceText(context.module.source, written)) ?? [];
  if (opening === undefined || digits === undefined) return undefined;
  const start = written.start + opening.length;
  const text = String(constant.text.length);
  return {
    description: `change the length to ${text}`,
    safe: true,
    edits: [{ start, end: start + digits.length, text }],
  };
}

function hint(text: string, wanted: number): string[] {
  if (/\\[nt0r]/.test(text))
    return ["an escape is `\\` and two hexadecimal digits: `\\0A` for `\\n`, `\\00` for `\\0`"];
  if (wanted === text.length + 1 && !text.endsWith("\0")) return ["no NUL is added for you: a C string ends in `\\00`"];
  return wanted > text.length ? ["an escape such as `\\0A` is one byte"] : [];
}

export const stringLength = defineRule({
  id: "string-length",
  summary: "a string constant has as many bytes as its array type",
  value: {
    string(constant, context) {
      const { type, text } = constant;
      if (type.kind !== "array" || type.length === text.length) return;
      if (!isInteger(type.element, 8) || isEcho(constant, context)) return;
      context.report({
        span: constant,
        message: `this string has ${count(text.length, "byte")}, but its type is ${quoteType(type)}`,
        notes: hint(text, type.length),
        help: `write \`[${text.length} x i8]\``,
        fix: correctLength(constant, context),
      });
    },
  },
});
