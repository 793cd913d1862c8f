// Text from a checked file, or its name, must stay text wherever it is printed.
import { bytesOfCharacter, hasStrayByte, strayByte } from "../source/file-names.js";

/** Control characters, and those that pass for a space or a line end, reorder text or take no room. */
const unprintable = "\\0-\\x1f\\x7f-\\xa0\\u061c\\u200b\\u200e\\u200f\\u2028-\\u202e\\u2066-\\u2069\\ufeff";
/** The second `#` of `##[`, `##vso[` and `##teamcity[`, which CI runners obey anywhere in a line of their log. */
const logCommand = "(?<=#)#(?=\\w{0,8}\\[)";

export const unsafeCharacter = new RegExp(`[${unprintable}]|${logCommand}|${strayByte.source}`, "g");

/** `\1B` as in IR, or `\u{202E}` outside ASCII. */
export function escapeCharacter(character: string): string {
  const isByte = hasStrayByte(character);
  const code = isByte ? bytesOfCharacter(character)[0]! : character.charCodeAt(0);
  const digits = code.toString(16).toUpperCase().padStart(2, "0");
  return isByte || code < 0x80 ? `\\${digits}` : `\\u{${digits}}`;
}

/** One line of text with nothing in it that a terminal or a CI runner would act on. */
export function printable(text: string): string {
  return text.replace(unsafeCharacter, escapeCharacter);
}

/** For text that starts a line, where GitHub's runner takes `::` for a command. */
export function printableAtLineStart(text: string): string {
  return printable(text).replace(/^(\s*):(?=:)/, "$1\\3A");
}

/** JSON on one line, with the same characters written as escapes. */
export function printableJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(value);
  // Many readers of JSON refuse a lone surrogate.
  const spellBytes = (_: string, part: unknown): unknown =>
    typeof part === "string" ? part.replace(strayByte, escapeCharacter) : part;
  return (json.includes("\\udc") ? JSON.stringify(value, spellBytes) : json).replace(unsafeCharacter, escape);
}
