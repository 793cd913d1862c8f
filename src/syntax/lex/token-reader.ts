import { Byte } from "../../source/byte.js";
import type { Text } from "../../ir/names.js";
import type { OldForm } from "../../ir/old-forms.js";
import { retiredKeywords } from "../../llvm/versions/old-forms.js";
import { latin1Of } from "../../source/bytes.js";
import {
  endOfBlockComment,
  endOfLine,
  endOfString,
  isDigit,
  isHexDigit,
  isNameByte,
  isWordByte,
  skipBlanks,
  unescape,
} from "./characters.js";
import type { Dialect } from "../dialect.js";
import { endOfHexNumeral, endOfSpecialFloat } from "./float-tokens.js";
import { emptyHash, extendHash } from "./interner.js";
import { findKeyword, keywordKinds, keywordTexts } from "./keyword-trie.js";
import { Defect, largeInteger, type Tokens } from "./tokens.js";
import { Token } from "./vocabulary.js";

const [bangId, hashId, ellipsisId, ccId] = ["!", "#", "...", "cc"].map((text) => keywordTexts.indexOf(text)) as [
  number,
  number,
  number,
  number,
];

/** More digits may not fit in a token's value. */
export const smallDigits = 9;
const largestNumber = 2 ** 32 - 1;

/** Reads one word, name, number, string or comment of any form, by the rules of LLVM's own lexer. */
export class TokenReader {
  /** Where to note the words that the chosen version lacks. */
  foreignWords: Text[] = [];
  /** Where to note retired keywords. */
  oldForms: OldForm[] = [];
  /** Whether `1:` defines the name `%"1"`, as before LLVM 9, and not the number `%1`. */
  digitLabelsAreNames = false;
  private readonly source: Uint8Array;

  constructor(
    private readonly tokens: Tokens,
    private readonly dialect: Dialect,
  ) {
    this.source = tokens.source;
  }

  /** Appends the token at `start`, unless it is a comment, and returns the offset after it. There must be room. */
  read(start: number): number {
    const byte = this.source[start]!;
    if (isNameByte[byte]) return this.readBare(start);
    if (byte === Byte.Percent || byte === Byte.At)
      return this.readName(byte === Byte.At ? Token.Global : Token.Local, start);
    if (byte === Byte.Bang) return this.readBang(start);
    if (byte === Byte.Semicolon) return endOfLine(this.source, start);
    return byte === Byte.Quote ? this.readString(start) : this.readRare(start);
  }

  private pushKeyword(id: number, start: number, end: number): number {
    return this.tokens.append(keywordKinds[id]!, start, end, id);
  }

  private noteIfForeign(text: string, start: number, end: number): void {
    if (this.dialect.lacks(text)) this.foreignWords.push({ start, end, text });
  }

  /** A keyword, a label, a number or a comdat. */
  private readBare(start: number): number {
    const { source } = this;
    const first = source[start]!;
    let end = start;
    let hash = emptyHash;
    let byte = first;
    while (isNameByte[byte]) {
      hash = extendHash(hash, byte);
      byte = ++end < source.length ? source[end]! : 0;
    }
    if (byte === Byte.Colon) {
      if (isDigit(first) && this.endOfDigits(start) === end && !this.digitLabelsAreNames)
        this.readId(Token.Label, start, start);
      else this.tokens.append(Token.Label, start, end, this.tokens.names.idOfBytes(start, end, hash));
      return end + 1;
    }
    if (first <= Byte.Nine) {
      if (first === Byte.Dollar) return this.readName(Token.Comdat, start);
      return first === Byte.Dot ? this.readRare(start) : this.readNumber(start);
    }
    if (first === Byte.LowerI && end > start + 1 && isDigit(source[start + 1]!)) {
      return this.readInteger(Token.IntegerType, start, start + 1, 1);
    }
    if (first === Byte.LowerB && end > start + 1 && isDigit(source[start + 1]!)) {
      const typeEnd = this.endOfDigits(start + 1);
      // Where no byte type exists, `b1.then` is likelier a name without its sigil.
      if (typeEnd === end || this.dialect.hasBytes)
        return this.tokens.append(Token.IntegerType, start, typeEnd, largeInteger);
    }
    return this.readWord(start, end, hash);
  }

  /** The run of name bytes up to `nameEnd` may hold more than one word, as `x.` does. */
  private readWord(start: number, nameEnd: number, nameHash: number): number {
    const { source } = this;
    let end = start;
    while (end < nameEnd && isWordByte[source[end]!]) end++;
    const keyword = findKeyword(source, start, end);
    if (keyword >= 0) {
      this.noteIfForeign(keywordTexts[keyword]!, start, end);
      return this.pushKeyword(keyword, start, end);
    }
    const hash = end === nameEnd ? nameHash : source.subarray(start, end).reduce(extendHash, emptyHash);
    if (end > start + 2 && (isDigit(source[start + 1]!) || isDigit(source[start + 2]!))) {
      const text = latin1Of(source, start, end);
      if (/^[us]0x[\da-fA-F]+$/.test(text)) {
        return this.tokens.append(text[0] === "u" ? Token.Integer : Token.SignedInteger, start, end, largeInteger);
      }
      if (/^f0x[\da-fA-F]+$/.test(text)) return this.tokens.append(Token.Float, start, end, 0);
      if (/^cc\d/.test(text)) return this.pushKeyword(ccId, start, start + 2);
    }
    const { names } = this.tokens;
    const id = names.idOfBytes(start, end, hash);
    // Most words are those of debug info, which start with a capital.
    const retired = source[start]! > Byte.Caret ? retiredKeywords.get(names.named[id]!.text) : undefined;
    if (!retired) return this.tokens.append(Token.Word, start, end, id);
    this.oldForms.push({ kind: "keyword", start, end, respelling: { start, end, text: retired.modern }, effects: [] });
    return this.pushKeyword(keywordTexts.indexOf(retired.modern), start, end);
  }

  private endOfDigits(from: number): number {
    const { source } = this;
    let end = from;
    while (end < source.length && isDigit(source[end]!)) end++;
    return end;
  }

  private readInteger(kind: Token, start: number, digits: number, sign: number): number {
    const { source } = this;
    let end = digits;
    let value = 0;
    for (; end < source.length && isDigit(source[end]!); end++) value = (value * 10 + source[end]! - Byte.Zero) | 0;
    return this.tokens.append(kind, start, end, end - digits > smallDigits ? largeInteger : (sign * value) | 0);
  }

  /** The number of a numbered name. */
  private readId(kind: Token, start: number, digits: number): number {
    const end = this.readInteger(kind, start, digits, 1);
    const { values, kinds } = this.tokens;
    const token = this.tokens.length - 1;
    if (values[token] !== largeInteger) {
      values[token] = ~values[token]!;
    } else if (Number(latin1Of(this.source, digits, end)) > largestNumber) {
      kinds[token] = Token.Invalid;
      values[token] = Defect.NumberTooLarge;
    }
    return end;
  }

  private readNumber(start: number): number {
    const { source } = this;
    const first = source[start]!;
    const digits = isDigit(first) ? start : start + 1;
    let end = this.endOfDigits(digits);
    if (end === digits) {
      const special = endOfSpecialFloat(source, start);
      return this.tokens.append(special ? Token.Float : Token.Invalid, start, special ?? start + 1, Defect.Character);
    }
    const next = end < source.length ? source[end]! : 0;
    if (next === Byte.LowerX && source[digits] === Byte.Zero && end === digits + 1) {
      const numeralEnd = endOfHexNumeral(source, end + 1);
      if (numeralEnd) return this.tokens.append(Token.Float, start, numeralEnd, 0);
      if (digits === start) return this.readHexFloat(start);
    }
    if (next !== Byte.Dot) {
      if (first === Byte.Plus) return this.tokens.append(Token.Invalid, start, start + 1, Defect.Character);
      return first === Byte.Minus
        ? this.readInteger(Token.SignedInteger, start, digits, -1)
        : this.readInteger(Token.Integer, start, digits, 1);
    }
    end = this.endOfDigits(end + 1);
    const exponent = /^[eE][-+]?(?=\d)/.exec(latin1Of(source, end, end + 3));
    return this.tokens.append(Token.Float, start, exponent ? this.endOfDigits(end + exponent[0].length) : end, 0);
  }

  private readHexFloat(start: number): number {
    const { source } = this;
    const digits = /[KLMHR]/.test(String.fromCharCode(source[start + 2] ?? 0)) ? start + 3 : start + 2;
    let end = digits;
    while (isHexDigit[source[end] ?? 0]) end++;
    return this.tokens.append(end > digits ? Token.Float : Token.Invalid, start, end, Defect.Character);
  }

  /** What follows `%`, `@` or `$`. */
  private readName(kind: Token, start: number): number {
    const { source } = this;
    let end = start + 1;
    let byte = end < source.length ? source[end]! : 0;
    if (isDigit(byte)) {
      return kind === Token.Comdat
        ? this.tokens.append(Token.Invalid, start, end, Defect.Character)
        : this.readId(kind, start, end);
    }
    if (byte === Byte.Quote) return this.readQuotedName(kind, start, end, endOfString(source, end));
    let hash = emptyHash;
    while (isNameByte[byte]) {
      hash = extendHash(hash, byte);
      byte = ++end < source.length ? source[end]! : 0;
    }
    if (end === start + 1) return this.tokens.append(Token.Invalid, start, end, Defect.Character);
    return this.tokens.append(kind, start, end, this.tokens.names.idOfBytes(start + 1, end, hash));
  }

  private readQuotedName(kind: Token, start: number, quote: number, end: number): number {
    const { source } = this;
    const { names } = this.tokens;
    if (end < 0) return this.tokens.append(Token.Invalid, start, endOfLine(source, start), Defect.OpenString);
    let hash = emptyHash;
    let at = quote + 1;
    for (; at < end - 1 && source[at] !== Byte.Backslash && source[at] !== 0; at++)
      hash = extendHash(hash, source[at]!);
    if (at === end - 1) return this.tokens.append(kind, start, end, names.idOfBytes(quote + 1, at, hash));
    const text = unescape(source, quote + 1, end - 1);
    if (text.includes("\0")) return this.tokens.append(Token.Invalid, start, end, Defect.NulInName);
    return this.tokens.append(kind, start, end, names.idOfText(text));
  }

  private readString(start: number): number {
    const { source } = this;
    const end = endOfString(source, start);
    if (end < 0) return this.tokens.append(Token.Invalid, start, endOfLine(source, start), Defect.OpenString);
    if (end === source.length || source[end] !== Byte.Colon) return this.tokens.append(Token.String, start, end, 0);
    return this.readQuotedName(Token.Label, start, start, end) + 1;
  }

  /** `!7`, `!name`, or the `!` before a string or a brace. */
  private readBang(start: number): number {
    const { source } = this;
    const { names } = this.tokens;
    let end = start + 1;
    let byte = end < source.length ? source[end]! : 0;
    if (isDigit(byte)) return this.readId(Token.MetadataId, start, end);
    let hash = emptyHash;
    while (isNameByte[byte]) {
      hash = extendHash(hash, byte);
      byte = ++end < source.length ? source[end]! : 0;
    }
    if (byte === Byte.Backslash) {
      while (isNameByte[source[end] ?? 0] || source[end] === Byte.Backslash) end++;
      return this.tokens.append(Token.MetadataName, start, end, names.idOfText(unescape(source, start + 1, end)));
    }
    if (end > start + 1)
      return this.tokens.append(Token.MetadataName, start, end, names.idOfBytes(start + 1, end, hash));
    const next = skipBlanks(source, end);
    if (isDigit(source[next] ?? 0)) return this.readId(Token.MetadataId, start, next);
    return this.pushKeyword(bangId, start, end);
  }

  private readRare(start: number): number {
    const { source } = this;
    const byte = source[start]!;
    const next = source[start + 1] ?? 0;
    if (byte === Byte.Hash) {
      if (isDigit(next)) return this.readId(Token.GroupId, start, start + 1);
      if (next === Byte.LowerD) this.noteIfForeign("#dbg", start, start + "#dbg".length);
      return this.pushKeyword(hashId, start, start + 1);
    }
    if (byte === Byte.Caret && isDigit(next)) return this.readId(Token.SummaryId, start, start + 1);
    if (byte === Byte.Plus) return this.readNumber(start);
    if (byte === Byte.Dot && next === Byte.Dot && source[start + 2] === Byte.Dot) {
      return this.pushKeyword(ellipsisId, start, start + 3);
    }
    if (byte === Byte.Slash && next === Byte.Star) {
      const end = endOfBlockComment(source, start);
      if (end < 0) return this.tokens.append(Token.Invalid, start, start + 2, Defect.OpenComment) && source.length;
      this.noteIfForeign("/*", start, start + 2);
      return end;
    }
    let end = start + 1;
    // One token for a whole character outside ASCII.
    if (byte >= 0xc0) while (end < start + 4 && ((source[end] ?? 0) & 0xc0) === 0x80) end++;
    return this.tokens.append(Token.Invalid, start, end, Defect.Character);
  }
}
