import { nodeOperations, portableOperations } from "./byte-operations.js";
import { NodeBuffer } from "./host.js";

const operations = NodeBuffer ? nodeOperations(NodeBuffer) : portableOperations();

export const { allocate, latin1Of, utf8Of, fromLatin1, fromUtf8, utf8Length, findText, findLastText, equalBytes } =
  operations;

/** Text as UTF-8, or the same bytes. */
export function toBytes(source: string | Uint8Array): Uint8Array {
  return typeof source === "string" ? fromUtf8(source) : operations.adopt(source);
}

export function containsText(bytes: Uint8Array, part: string): boolean {
  return findText(bytes, part) >= 0;
}

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = allocate(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** The UTF-8 of a text, one character per byte. */
export function spellBytes(text: string): string {
  return latin1Of(fromUtf8(text));
}

/** The inverse of `spellBytes`; undefined if the bytes are not UTF-8. */
export function readSpeltBytes(bytes: string): string | undefined {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  const text = utf8Of(fromLatin1(bytes));
  return !text.includes("\uFFFD") || spellBytes(text) === bytes ? text : undefined;
}

/** What LLVM's lexer reads as code: strings and comments may hold any byte. */
export function withoutStringsAndComments(text: string): string {
  return text.replace(/"[^"]*"?|;[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g, " ");
}
