// Names and strings as IR spells them. What is not printable ASCII is escaped.
import { encodeText } from "../core/text.js";

const plainName = /^[-a-zA-Z$._][-a-zA-Z$._0-9]*$/;
const plainText = /^[ !#-[\]-~]*$/;

function escapeByte(byte: string): string {
  return `\\${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

/** @param bytes one character per byte */
export function quoteBytes(bytes: string): string {
  return `"${bytes.replace(/[^ !#-[\]-~]/g, escapeByte)}"`;
}

export function quote(text: string): string {
  return plainText.test(text) ? `"${text}"` : quoteBytes(encodeText(text));
}

/** Without its sigil. */
export function spellName(name: string): string {
  return plainName.test(name) ? name : quote(name);
}

/** `!dbg`. Such a name has escapes, and no quotes. */
export function spellMetadataName(name: string): string {
  return `!${plainName.test(name) ? name : encodeText(name).replace(/^\d|[^-a-zA-Z$._0-9]/g, escapeByte)}`;
}

/** A word with a space before it, or nothing. */
export function spaced(word: string | false | undefined): string {
  return word ? ` ${word}` : "";
}

export function spellAddressSpace(addressSpace: number): string {
  return addressSpace === 0 ? "" : ` addrspace(${addressSpace})`;
}

/** Like `String`, but without an exponent for a large number. */
export function spellInteger(integer: number | bigint): string {
  return String(Number.isInteger(integer) && !Number.isSafeInteger(integer) ? BigInt(integer) : integer);
}
