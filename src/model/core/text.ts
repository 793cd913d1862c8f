// IR holds bytes, and the model holds ordinary strings. A byte that is not UTF-8 is the lone surrogate U+DC00 + byte.
import { fromLatin1, readSpeltBytes, spellBytes } from "../../source/bytes.js";

const surrogateBase = 0xdc00;
const beyondAscii = /[\x80-\uffff]/;
const sequenceOrByte = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** @param bytes one character per byte */
export function decodeText(bytes: string): string {
  if (!beyondAscii.test(bytes)) return bytes;
  return bytes.replace(
    sequenceOrByte,
    (run) => readSpeltBytes(run) ?? String.fromCharCode(...Array.from(fromLatin1(run), (byte) => surrogateBase + byte)),
  );
}

/** Gives one character per byte. */
export function encodeText(text: string): string {
  if (!beyondAscii.test(text)) return text;
  return text.replace(/[\x80-\u{10ffff}]/gu, (character) => {
    const byte = character.codePointAt(0)! - surrogateBase;
    return byte >= 0x80 && byte <= 0xff ? String.fromCharCode(byte) : spellBytes(character);
  });
}
