import { readSpeltBytes } from "../source/bytes.js";
import type { Span } from "../source/span.js";

/** A name without its sigil. Names are interned per module, so equal names are `===`. */
export interface Name {
  /** Unescaped, one character per byte. For a numbered name, its digits. */
  readonly text: string;
  /** The number of `%7` or `@7`; -1 for other names, `%"7"` included. */
  readonly number: number;
  /** Whether it starts with `llvm.`, as the names of intrinsics do. */
  readonly isReserved: boolean;
}

/** A keyword or a string where it was written. A string's `text` is unescaped, one character per byte. */
export interface Text extends Span {
  readonly text: string;
}

export interface IntegerLiteral extends Span {
  readonly integer: bigint;
}

export interface NameUse extends Span {
  readonly name: Name;
}

const plainName = /^[-a-zA-Z$._][-a-zA-Z$._0-9]*$/;

/** Whether a name can be written without quotes. */
export function isPlainName(text: string): boolean {
  return plainName.test(text);
}

function escapeByte(character: string): string {
  return `\\${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

/** IR text as LLVM prints it between quotes, in ASCII alone. */
export function escapeText(bytes: string): string {
  return bytes.replace(/[^ !#-[\]-~]/g, escapeByte);
}

/** A name such as that of `!dbg`, without its `!`. It takes no quotes, and escapes what they would have held. */
export function escapeMetadataName(bytes: string): string {
  return bytes.replace(/^\d|[^-\w$.]/g, escapeByte);
}

/** IR text as it would stand between quotes: readable where it is UTF-8, with `\XX` escapes elsewhere. */
export function formatText(bytes: string): string {
  if (!/[^ -~]|["\\]/.test(bytes)) return bytes;
  const escaped = bytes.replace(/[^ -~\x80-\xff]|["\\]/g, escapeByte);
  return readSpeltBytes(escaped) ?? escapeText(bytes);
}

/** A name as it is spelt in IR, quoted where it has to be. */
export function formatName(sigil: "%" | "@" | "$" | "", name: Pick<Name, "text" | "number">): string {
  return name.number >= 0 || isPlainName(name.text) ? sigil + name.text : `${sigil}"${formatText(name.text)}"`;
}
