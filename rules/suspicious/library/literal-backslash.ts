import { defineRule } from "../../../src/engine/rule.js";
import type { Value } from "../../../src/ir/values.js";
import { replace } from "../../../src/source/edits.js";
import type { Guess } from "../../../src/source/guess.js";
import { sliceText } from "../../../src/source/span.js";

/** What the escapes of C are in LLVM's strings. */
const escapes: Readonly<Record<string, string>> = { n: "\\0A", t: "\\09", r: "\\0D" };

/** A backslash that is meant as one is written `\\` or `\5C`, and LLVM takes any other as it stands. */
const foreignEscape = /\\(?:\\|([ntr]))/g;

function withEscapes(source: Uint8Array, string: Value, length: number): Guess | undefined {
  const edits = [...sliceText(source, string).matchAll(foreignEscape)].flatMap(({ 1: letter, index }) =>
    letter ? replace({ start: string.start + index, end: string.start + index + 2 }, escapes[letter]!) : [],
  );
  const type = replace({ start: string.typeStart, end: string.start }, `[${length - edits.length} x i8] `);
  return string.typeStart < string.start ? [...edits, type] : undefined;
}

export const literalBackslash = defineRule({
  id: "literal-backslash",
  summary: "a string has no escape of C, such as `\\n`, which LLVM does not know",
  level: "warn",
  value: {
    string(string, { module, report }) {
      // If the length is wrong too, `string-length` tells of the escape.
      if (!string.text.includes("\\") || string.type.kind !== "array" || string.type.length !== string.text.length)
        return;
      for (const [, letter] of sliceText(module.source, string).matchAll(foreignEscape)) {
        if (!letter) continue;
        return report({
          span: string,
          message: `LLVM has no escape \`\\${letter}\`, so this string holds a backslash and the letter \`${letter}\``,
          help: `write \`${escapes[letter]}\` and make the array one shorter, or write \`\\\\\` for a backslash`,
          guess: withEscapes(module.source, string, string.type.length),
        });
      }
    },
  },
});
