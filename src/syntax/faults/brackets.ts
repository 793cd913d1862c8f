// Questions that the lexer asks about the brackets among the tokens it has read.
import type { Tokens } from "../lex/tokens.js";
import { kindOf, kindSet, startsEntity, Token } from "../lex/vocabulary.js";

export const opens = kindSet(["(", "[", "{", "<"]);
export const closes = kindSet([")", "]", "}", ">"]);
const takesConstant = kindSet(["prefix", "prologue", "personality"]);
const precedesOtherBrace = kindSet([
  "!",
  "prefix",
  "prologue",
  "personality",
  "(",
  "[",
  "{",
  "<",
  ",",
  "x",
  Token.Local,
]);
const neverNested = kindSet([Token.Tail, "call", "invoke", "store", "br", "ret", "switch", "#", "define", "declare"]);
const equals = kindOf("=");
const closeBrace = kindOf("}");

/** Whether a `{` that would be the token `brace` opens the body of the `define` at `define`. */
export function opensBody(tokens: Tokens, define: number, brace: number): boolean {
  const previous = tokens.kind(brace - 1);
  if (precedesOtherBrace[previous]) return false;
  let depth = 0;
  let named = false;
  let beforeGroup = Token.End;
  for (let token = define + 1; token < brace; token++) {
    const kind = tokens.kind(token);
    if (opens[kind] && depth++ === 0) beforeGroup = tokens.kind(token - 1);
    else if (closes[kind]) depth--;
    else if (kind === Token.Global) named = true;
    // A header that was given up on: its body is passed over token by token.
    else if (kind === Token.LocalDef || kind === equals) return false;
  }
  // In `prefix { i32 } { i32 1 }`, the second brace opens the constant.
  return named && depth === 0 && !(previous === closeBrace && takesConstant[beforeGroup]);
}

/** The brackets open before the token `next`, leaving out those that an earlier statement failed to close. */
export function trueNesting(tokens: Tokens, next: number): number {
  let depth = 0;
  let deepest = 0;
  for (let token = next - 1; token >= 0; token--) {
    const kind = tokens.kind(token);
    if (neverNested[kind] || (startsEntity[kind] && kind < Token.FirstLiteral)) break;
    depth += opens[kind]! - closes[kind]!;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}
