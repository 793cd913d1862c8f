import type { Text } from "../ir/names.js";
import { LimitError, maxNesting } from "../source/limits.js";
import {
  Byte,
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
import type { Dialect } from "./dialect.js";
import { emptyHash, extendHash } from "./interner.js";
import { Defect, keywords, largeInteger, type Tokens } from "./tokens.js";
import { kindOf, kindSet, Token, vocabulary } from "./vocabulary.js";
import { opensBody, trueNesting } from "./brackets.js";

const keywordKinds = Uint8Array.from(vocabulary.values());
/** The keyword id of each one-byte punctuation mark, or -1. */
const punctuationIds = Int16Array.from({ length: 256 }, (_, byte) =>
  isWordByte[byte] ? -1 : keywords.texts.indexOf(String.fromCharCode(byte)),
);
const ellipsisId = keywords.intern("...");
const ccId = keywords.intern("cc");
const defineKind = kindOf("define");
const isDefinable = kindSet([
  Token.Local,
  Token.Global,
  Token.Comdat,
  Token.MetadataName,
  Token.MetadataId,
  Token.SummaryId,
]);

/** The top level is read in windows of about this many tokens, so that its tokens never all exist at once. */
const windowTokens = 8192;
const smallDigits = 9;
const largestNumber = 2 ** 32 - 1;

/** Turns bytes into tokens, by the rules of LLVM's own lexer. It fails only past `maxNesting`. */
export class Lexer {
  /** Where to note the words that the chosen version lacks. */
  foreignWords: Text[] = [];
  /** Whether the last window ended at the `{` of a function's body. */
  stoppedAtBody = false;
  private readonly source: Buffer;
  private count = 0;
  private lastDefine = -1;

  constructor(
    private readonly tokens: Tokens,
    private readonly dialect: Dialect,
  ) {
    this.source = tokens.source;
  }

  /**
   * Refills the window from the bytes between `from` and `to`, and returns where it stopped. At the top level it stops
   * early, after the `{` of a body or between two entities.
   */
  read(from: number, to: number, topLevel: boolean): number {
    const { source, tokens } = this;
    this.count = 0;
    this.lastDefine = -1;
    this.stoppedAtBody = false;
    let depth = 0;
    let at = from;
    scanning: while (at < to) {
      const byte = source[at]!;
      // The two commonest cases go first.
      if (byte === Byte.Space) {
        at++;
        continue;
      }
      if (byte > Byte.Caret && byte < Byte.OpenBrace && isNameByte[byte]) {
        at = this.readBare(at);
        continue;
      }
      switch (byte) {
        case Byte.LineFeed:
        case Byte.Tab:
        case Byte.Return:
        case 0:
          at++;
          continue;
        case Byte.Comma:
        case Byte.Star:
        case Byte.Bar:
        case Byte.Colon:
          break;
        case Byte.Percent:
          at = this.readName(Token.Local, at);
          continue;
        case Byte.At:
          at = this.readName(Token.Global, at);
          continue;
        case Byte.Bang:
          at = this.readBang(at);
          continue;
        case Byte.Equals: {
          const previous = this.count - 1;
          if (previous < 0 || !isDefinable[tokens.kinds[previous]!]) break;
          if (topLevel && tokens.kinds[previous] !== Token.Local) {
            this.lastDefine = -1;
            if (previous > windowTokens) {
              at = tokens.starts[--this.count]!;
              break scanning;
            }
          }
          tokens.kinds[previous]! += Token.LocalDef - Token.Local;
          depth = 0;
          at++;
          continue;
        }
        case Byte.OpenBrace:
        case Byte.OpenParen:
        case Byte.OpenBracket:
        case Byte.Less:
          if (
            byte === Byte.OpenBrace &&
            topLevel &&
            this.lastDefine >= 0 &&
            opensBody(tokens, this.lastDefine, this.count)
          ) {
            at = this.pushKeyword(punctuationIds[byte]!, at, at + 1);
            this.stoppedAtBody = true;
            break scanning;
          }
          if (++depth > maxNesting && (depth = trueNesting(tokens, this.count) + 1) > maxNesting) {
            throw new LimitError(`brackets are nested more than ${maxNesting} deep`, at);
          }
          break;
        case Byte.CloseBrace:
        case Byte.CloseParen:
        case Byte.CloseBracket:
        case Byte.Greater:
          if (depth > 0) depth--;
          break;
        case Byte.Semicolon:
          at = endOfLine(source, at);
          continue;
        case Byte.Quote:
          at = this.readString(at);
          continue;
        default:
          at = isNameByte[byte] ? this.readBare(at) : this.readRare(at);
          continue;
      }
      at = this.pushKeyword(punctuationIds[byte]!, at, at + 1);
    }
    at = Math.min(at, to);
    tokens.length = this.count;
    this.push(Token.End, at, at, 0);
    return at;
  }

  private push(kind: Token, start: number, end: number, value: number): number {
    const { tokens } = this;
    const index = this.count++;
    if (index === tokens.kinds.length) tokens.grow();
    tokens.kinds[index] = kind;
    tokens.starts[index] = start;
    tokens.ends[index] = end;
    tokens.values[index] = value;
    return end;
  }

  private pushKeyword(id: number, start: number, end: number): number {
    return this.push(keywordKinds[id]!, start, end, id);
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
      if (isDigit(first) && this.endOfDigits(start) === end) this.readId(Token.Label, start, start);
      else this.push(Token.Label, start, end, this.tokens.names.idOfBytes(source, start, end, hash));
      return end + 1;
    }
    if (first <= Byte.Nine) {
      if (first === Byte.Dollar) return this.readName(Token.Comdat, start);
      return first === Byte.Dot ? this.readRare(start) : this.readNumber(start);
    }
    if (first === Byte.LowerI && end > start + 1 && isDigit(source[start + 1]!)) {
      return this.readInteger(Token.IntegerType, start, start + 1, 1);
    }
    const id = keywords.find(source, start, end, hash);
    return id >= 0 ? this.pushWord(id, start, end) : this.readOtherWord(start, end, hash);
  }

  private pushWord(id: number, start: number, end: number): number {
    if (this.dialect.foreignKeywords[id]) this.foreignWords.push({ start, end, text: keywords.texts[id]! });
    if (keywordKinds[id] === defineKind) this.lastDefine = this.count;
    return this.pushKeyword(id, start, end);
  }

  /** A word that is no keyword as it stands, though it may start with one, as `cc10` and `x.` do. */
  private readOtherWord(start: number, nameEnd: number, nameHash: number): number {
    const { source } = this;
    let end = start;
    while (end < nameEnd && isWordByte[source[end]!]) end++;
    const hash = end === nameEnd ? nameHash : source.subarray(start, end).reduce(extendHash, emptyHash);
    const keyword = end === nameEnd ? -1 : keywords.find(source, start, end, hash);
    if (keyword >= 0) return this.pushWord(keyword, start, end);
    if (isDigit(source[start + 1] ?? 0) || isDigit(source[start + 2] ?? 0)) {
      const text = source.toString("latin1", start, end);
      if (/^[us]0x[\da-fA-F]+$/.test(text)) {
        return this.push(text[0] === "u" ? Token.Integer : Token.SignedInteger, start, end, largeInteger);
      }
      if (/^cc\d/.test(text)) return this.pushKeyword(ccId, start, start + 2);
    }
    return this.push(Token.Word, start, end, this.tokens.names.idOfBytes(source, start, end, hash));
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
    return this.push(kind, start, end, end - digits > smallDigits ? largeInteger : (sign * value) | 0);
  }

  /** The number of a numbered name. */
  private readId(kind: Token, start: number, digits: number): number {
    const end = this.readInteger(kind, start, digits, 1);
    const { values, kinds } = this.tokens;
    const token = this.count - 1;
    if (values[token] !== largeInteger) {
      values[token] = ~values[token]!;
    } else if (Number(this.source.toString("latin1", digits, end)) > largestNumber) {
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
    if (end === digits) return this.push(Token.Invalid, start, start + 1, Defect.Character);
    const next = end < source.length ? source[end]! : 0;
    if (next === Byte.LowerX && first === Byte.Zero && end === start + 1) return this.readHexFloat(start);
    if (next !== Byte.Dot) {
      if (first === Byte.Plus) return this.push(Token.Invalid, start, start + 1, Defect.Character);
      return first === Byte.Minus
        ? this.readInteger(Token.SignedInteger, start, digits, -1)
        : this.readInteger(Token.Integer, start, digits, 1);
    }
    end = this.endOfDigits(end + 1);
    const exponent = /^[eE][-+]?(?=\d)/.exec(source.toString("latin1", end, end + 3));
    return this.push(Token.Float, start, exponent ? this.endOfDigits(end + exponent[0].length) : end, 0);
  }

  private readHexFloat(start: number): number {
    const { source } = this;
    const digits = /[KLMHR]/.test(String.fromCharCode(source[start + 2] ?? 0)) ? start + 3 : start + 2;
    let end = digits;
    while (isHexDigit[source[end] ?? 0]) end++;
    return this.push(end > digits ? Token.Float : Token.Invalid, start, end, Defect.Character);
  }

  /** What follows `%`, `@` or `$`. */
  private readName(kind: Token, start: number): number {
    const { source } = this;
    let end = start + 1;
    let byte = end < source.length ? source[end]! : 0;
    if (isDigit(byte)) {
      return kind === Token.Comdat
        ? this.push(Token.Invalid, start, end, Defect.Character)
        : this.readId(kind, start, end);
    }
    if (byte === Byte.Quote) return this.readQuotedName(kind, start, end, endOfString(source, end));
    let hash = emptyHash;
    while (isNameByte[byte]) {
      hash = extendHash(hash, byte);
      byte = ++end < source.length ? source[end]! : 0;
    }
    if (end === start + 1) return this.push(Token.Invalid, start, end, Defect.Character);
    return this.push(kind, start, end, this.tokens.names.idOfBytes(source, start + 1, end, hash));
  }

  private readQuotedName(kind: Token, start: number, quote: number, end: number): number {
    const { source } = this;
    const { names } = this.tokens;
    if (end < 0) return this.push(Token.Invalid, start, endOfLine(source, start), Defect.OpenString);
    let hash = emptyHash;
    let at = quote + 1;
    for (; at < end - 1 && source[at] !== Byte.Backslash && source[at] !== 0; at++)
      hash = extendHash(hash, source[at]!);
    if (at === end - 1) return this.push(kind, start, end, names.idOfBytes(source, quote + 1, at, hash));
    const text = unescape(source, quote + 1, end - 1);
    if (text.includes("\0")) return this.push(Token.Invalid, start, end, Defect.NulInName);
    return this.push(kind, start, end, names.idOfText(text));
  }

  private readString(start: number): number {
    const { source } = this;
    const end = endOfString(source, start);
    if (end < 0) return this.push(Token.Invalid, start, endOfLine(source, start), Defect.OpenString);
    if (end === source.length || source[end] !== Byte.Colon) return this.push(Token.String, start, end, 0);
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
      return this.push(Token.MetadataName, start, end, names.idOfText(unescape(source, start + 1, end)));
    }
    if (end > start + 1)
      return this.push(Token.MetadataName, start, end, names.idOfBytes(source, start + 1, end, hash));
    const next = skipBlanks(source, end);
    if (isDigit(source[next] ?? 0)) return this.readId(Token.MetadataId, start, next);
    return this.pushKeyword(punctuationIds[Byte.Bang]!, start, end);
  }

  private readRare(start: number): number {
    const { source } = this;
    const byte = source[start]!;
    const next = source[start + 1] ?? 0;
    if (byte === Byte.Hash) {
      if (isDigit(next)) return this.readId(Token.GroupId, start, start + 1);
      if (next === Byte.LowerD) this.noteIfForeign("#dbg", start, start + "#dbg".length);
      return this.pushKeyword(punctuationIds[byte]!, start, start + 1);
    }
    if (byte === Byte.Caret && isDigit(next)) return this.readId(Token.SummaryId, start, start + 1);
    if (byte === Byte.Plus) return this.readNumber(start);
    if (byte === Byte.Dot && next === Byte.Dot && source[start + 2] === Byte.Dot) {
      return this.pushKeyword(ellipsisId, start, start + 3);
    }
    if (byte === Byte.Slash && next === Byte.Star) {
      const end = endOfBlockComment(source, start);
      if (end < 0) return this.push(Token.Invalid, start, start + 2, Defect.OpenComment) && source.length;
      this.noteIfForeign("/*", start, start + 2);
      return end;
    }
    let end = start + 1;
    // One token for a whole character outside ASCII.
    if (byte >= 0xc0) while (end < start + 4 && ((source[end] ?? 0) & 0xc0) === 0x80) end++;
    return this.push(Token.Invalid, start, end, Defect.Character);
  }
}
