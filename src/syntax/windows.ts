// Finds where function bodies start and end, so that the top level can be parsed without them.
import type { Span } from "../source/span.js";
import {
  Byte,
  endOfBlockComment,
  endOfLine,
  endOfString,
  isFirstOnLine,
  isInFirstColumn,
  skipBlanks,
} from "./characters.js";
import type { Tokens } from "./tokens.js";
import { kindOf, kindSet, startsEntity, Token } from "./vocabulary.js";

const opens = kindSet(["(", "[", "{", "<"]);
const closes = kindSet([")", "]", "}", ">"]);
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
    else if (kind === Token.LocalDef) return false;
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

const entityStart =
  /^(?:$|(?:define|declare|attributes|source_filename|module|uselistorder(?:_bb)?)\s|target\s+\w|[@$!^](?:"[^"]*"|[^\s=,("]+)\s*=|%(?:"[^"]*"|[^\s=,("]+)\s*=\s*type\b)/;

function entityFollows(source: Buffer, from: number): boolean {
  const next = skipBlanks(source, from);
  return entityStart.test(source.toString("latin1", next, Math.min(endOfLine(source, next) + 1, next + 4096)));
}

/** The bytes that `findBody` has to look at. */
const isLandmark = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number('{}";/\n\r'.includes(String.fromCharCode(byte))),
);

export interface BodyExtent extends Span {
  readonly closed: boolean;
}

/**
 * The body whose `{` is at `start`. Braces are counted, but the layout overrules the count where it shows plainly that
 * one is missing or stray, so that such a slip does not swallow the rest of the file.
 */
export function findBody(source: Buffer, start: number): BodyExtent {
  const { length } = source;
  let depth = 1;
  let firstBalanced = -1;
  let at = start + 1;
  scanning: while (at < length) {
    const byte = source[at++]!;
    if (!isLandmark[byte]) continue;
    switch (byte) {
      case Byte.OpenBrace:
        depth++;
        break;
      case Byte.CloseBrace:
        if (--depth > 0) {
          if (isInFirstColumn(source, at - 1) && entityFollows(source, at)) return { start, end: at, closed: true };
        } else if (isFirstOnLine(source, at - 1) || entityFollows(source, at)) {
          return { start, end: at, closed: true };
        } else {
          depth = 1;
          if (firstBalanced < 0) firstBalanced = at;
        }
        break;
      case Byte.Quote: {
        const end = endOfString(source, at - 1);
        at = end < 0 ? endOfLine(source, at) : end;
        break;
      }
      case Byte.Semicolon:
        at = endOfLine(source, at);
        break;
      case Byte.Slash:
        if (source[at] !== Byte.Star) break;
        at = endOfBlockComment(source, at - 1);
        if (at < 0) at = length;
        break;
      default:
        if (at < length && mayStartEntity(source[at]!) && entityFollows(source, at)) break scanning;
    }
  }
  return firstBalanced < 0 ? { start, end: at, closed: false } : { start, end: firstBalanced, closed: true };
}

function mayStartEntity(byte: number): boolean {
  return byte === Byte.LowerD || byte === Byte.At || byte === Byte.Bang;
}
