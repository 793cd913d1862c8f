import { Byte } from "../../source/byte.js";
import { allocate, findText, latin1Of } from "../../source/bytes.js";
import { LimitError, maxTextBytes } from "../../source/limits.js";
import { forwardSearch } from "../../source/forward-search.js";
import { endOfLine, isLineEnd, startOfOwnLine } from "../../source/own-lines.js";

function byteSet(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
}

export const isNameByte = byteSet(/[-a-zA-Z$._0-9]/);
export const isWordByte = byteSet(/\w/);
export const isHexDigit = byteSet(/[0-9a-fA-F]/);
/** LLVM reads a NUL between tokens as a space. */
export const isSpace = byteSet(/[ \t\r\n\0]/);

export function isDigit(byte: number): boolean {
  return byte >= Byte.Zero && byte <= Byte.Nine;
}

export { endOfLine };

/** Whether only spaces stand between the start of the line and `offset`. */
export function isFirstOnLine(source: Uint8Array, offset: number): boolean {
  return startOfOwnLine(source, offset) !== undefined;
}

export function isInFirstColumn(source: Uint8Array, offset: number): boolean {
  return offset === 0 || isLineEnd(source[offset - 1]!);
}

const nextCommentClose = forwardSearch((source, from) => {
  const close = findText(source, "*/", from);
  return close < 0 ? source.length : close;
});

/** The offset after the block comment that opens at `start`, or -1 if it is never closed. */
export function endOfBlockComment(source: Uint8Array, start: number): number {
  const close = nextCommentClose(source, start + 2);
  return close === source.length ? -1 : close + 2;
}

/** The offset of the next token at or after `from`. */
export function skipBlanks(source: Uint8Array, from: number): number {
  let at = from;
  while (at < source.length) {
    if (source[at] === Byte.Semicolon) at = endOfLine(source, at);
    else if (isSpace[source[at]!]) at++;
    else break;
  }
  return at;
}

/**
 * The offset after the string whose quote is at `start`, or -1 if its closing quote is missing. A string may hold line
 * ends, but one that ends at what is plainly the opening quote of a later string is taken as unclosed.
 */
export function endOfString(source: Uint8Array, start: number): number {
  let at = start + 1;
  let spansLines = false;
  for (; at < source.length && source[at] !== Byte.Quote; at++)
    if (source[at]! <= Byte.Return) spansLines ||= isLineEnd(source[at]!);
  if (at === source.length) return -1;
  if (!spansLines) return at + 1;
  const rest = latin1Of(source, at + 1, Math.min(endOfLine(source, at), at + 0x10000));
  return /^[^\s,;:=(){}\]]/.test(rest) && rest.split('"').length % 2 === 0 ? -1 : at + 1;
}

/** Most strings fit in here, which saves an allocation for each. */
const scratch = allocate(4096);

/** The bytes between two offsets with `\\` and `\XX` resolved, one character per byte. */
export function unescape(source: Uint8Array, start: number, end: number): string {
  const text = end - start <= maxTextBytes ? latin1Of(source, start, end) : undefined;
  if (text?.includes("\\") === false) return text;
  const bytes = end - start <= scratch.length ? scratch : allocate(end - start);
  let length = 0;
  for (let at = start; at < end; at++) {
    let byte = source[at]!;
    if (byte === Byte.Backslash && at + 1 < end) {
      if (source[at + 1] === Byte.Backslash) {
        at++;
      } else if (at + 2 < end && isHexDigit[source[at + 1]!] && isHexDigit[source[at + 2]!]) {
        byte = hexValue(source[++at]!) * 16 + hexValue(source[++at]!);
      }
    }
    bytes[length++] = byte;
  }
  if (length > maxTextBytes) throw new LimitError("a string holds 512 MiB or more", start);
  return latin1Of(bytes, 0, length);
}

function hexValue(digit: number): number {
  return (digit & 15) + (digit > Byte.Nine ? 9 : 0);
}
