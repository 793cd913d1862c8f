import { formatName } from "../../ir/names.js";
import { remembering } from "../../source/remember.js";
import { closest } from "../../source/suggest.js";
import type { Tokens } from "../lex/tokens.js";
import { kindOf, Token, vocabulary } from "../lex/vocabulary.js";

const wordsOf = remembering((...kinds: Token[]): readonly string[] =>
  [...vocabulary].filter(([word, kind]) => kinds.includes(kind) && /^\w/.test(word)).map(([word]) => word),
);

/** A local where a type should stand is read as a named type, so the fault shows only after it. */
export function adviseOnBareOperand(tokens: Tokens, token: number, expected: ReadonlySet<Token>): string | undefined {
  if (token === 0 || tokens.kind(token - 1) !== Token.Local || !expected.has(Token.ConstantWord)) return undefined;
  if (tokens.name(token - 1).type) return undefined;
  return `an operand needs its type before it, as in \`ptr ${formatName("%", tokens.name(token - 1))}\``;
}

/** Slips that people make often enough to deserve a word of their own. */
export function advise(tokens: Tokens, first: number, token: number, expected: ReadonlySet<Token>): string | undefined {
  const bare = adviseOnBareOperand(tokens, token, expected);
  if (bare) return bare;
  const found = tokens.written(token);
  const before = token > first ? tokens.written(token - 1) : "";
  const opening = tokens.written(tokens.kind(first) === Token.LocalDef ? first + 1 : first);
  if (expected.has(Token.Predicate) && /^[lg][te]$/.test(found)) {
    return opening === "fcmp"
      ? `did you mean \`o${found}\`?`
      : `write \`s${found}\` for signed numbers, or \`u${found}\``;
  }
  if (tokens.isWord(token)) {
    const suggestion = closest(found, wordsOf(...expected));
    if (suggestion !== undefined) return `did you mean \`${suggestion}\`?`;
  }
  if (found === "*" && before === "ptr") return "`ptr` is a pointer already: drop the `*`";
  // Such a character may also have cut the token short.
  if ((tokens.kind(token) === Token.Invalid && found >= "\x80") || (tokens.source[tokens.end(token)] ?? 0) >= 0x80) {
    return 'characters outside ASCII stand only in comments, strings and quoted names such as `%"größe"`';
  }
  if (found === "/") return "a comment starts with `;`";
  if (found === "'") return "strings stand in double quotes, and a character is written as its number";
  if (found === ":" && tokens.kind(token - 1) === Token.Local) return "a label is defined without its `%`";
  if (/^[eE][-+]?\d*$/.test(found) && /^-?\d+$/.test(before)) return `a float needs a point: \`${before}.0${found}\``;
  if (
    expected.has(kindOf(",")) &&
    (opening === "load" || opening === "getelementptr") &&
    tokens.kinds.subarray(first, token).includes(kindOf("*"))
  ) {
    return `\`${opening}\` takes a type first, then the pointer: \`${opening} i32, ptr %p\``;
  }
  if (tokens.kind(token) === Token.String && expected.has(kindOf("c"))) return 'a string constant is written `c"..."`';
  if (expected.has(kindOf("(")) && tokens.kind(token - 1) === Token.TypeAttribute) {
    return `\`${before}\` needs a type: \`${before}(i32)\``;
  }
  if (tokens.kind(first) === Token.GlobalDef && /^extern(al|_weak)$/.test(tokens.written(first + 1))) {
    return "an `external` global has no initializer";
  }
  if (tokens.kind(token) === Token.Word && expected.has(Token.IntegerType)) {
    return "integers are `i8`, `i32` and so on, and a named type starts with `%`";
  }
  return tokens.kind(token) === Token.Word && expected.has(Token.Global) ? "a name starts with `%` or `@`" : undefined;
}
