// Names and strings as IR spells them. What is not printable ASCII is escaped.
import { escapeMetadataName, escapeText, isPlainName } from "../../ir/names.js";
import { encodeText } from "../core/text.js";

const plainText = /^[ !#-[\]-~]*$/;

/** @param bytes one character per byte */
export function quoteBytes(bytes: string): string {
  return `"${escapeText(bytes)}"`;
}

export function quote(text: string): string {
  return plainText.test(text) ? `"${text}"` : quoteBytes(encodeText(text));
}

/** Without its sigil. */
export function spellName(name: string): string {
  return isPlainName(name) ? name : quote(name);
}

/** `!dbg`. Such a name has escapes, and no quotes. */
export function spellMetadataName(name: string): string {
  return `!${isPlainName(name) ? name : escapeMetadataName(encodeText(name))}`;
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
