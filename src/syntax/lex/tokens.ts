import type { Text } from "../../ir/names.js";
import { Byte } from "../../source/byte.js";
import { latin1Of } from "../../source/bytes.js";
import type { Span } from "../../source/span.js";
import { unescape } from "./characters.js";
import type { BoundName, NameTable } from "./interner.js";
import { keywordTexts } from "./keyword-trie.js";
import { Token } from "./vocabulary.js";

/** The value of an integer token that is too large to keep in place, and is read again from the text. */
export const largeInteger = -(2 ** 31);

/** Why a token is `Token.Invalid`. */
export enum Defect {
  Character,
  OpenString,
  OpenComment,
  NulInName,
  NumberTooLarge,
}

/**
 * A window of tokens, as parallel arrays. A token is its index.
 *
 * It is also the parser's input. Peggy reads its input only through the string methods at the end of this class, so
 * a literal in the grammar tests a token's kind, and `$expression` gives the expression's first token.
 */
export class Tokens {
  kinds: Uint8Array;
  starts: Int32Array;
  ends: Int32Array;
  /** A keyword's id, a name's id (or the complement of its number), a small integer, or a `Defect`. */
  values: Int32Array;
  /** The `End` token stands at this index. */
  length = 0;

  constructor(
    readonly source: Uint8Array,
    readonly names: NameTable,
  ) {
    // Enough for most small files never to grow it.
    const size = Math.min(64 + (source.length >>> 2), 4096);
    this.kinds = new Uint8Array(size);
    this.starts = new Int32Array(size);
    this.ends = new Int32Array(size);
    this.values = new Int32Array(size);
  }

  /** Returns `end`. The caller sees to it that there is room. */
  append(kind: Token, start: number, end: number, value: number): number {
    const index = this.length++;
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    this.values[index] = value;
    return end;
  }

  close(offset: number): void {
    this.append(Token.End, offset, offset, 0);
    this.length--;
  }

  grow(): void {
    const size = this.kinds.length * 2;
    const grown = <Values extends Uint8Array | Int32Array>(old: Values, larger: Values): Values => {
      larger.set(old);
      return larger;
    };
    this.kinds = grown(this.kinds, new Uint8Array(size));
    this.starts = grown(this.starts, new Int32Array(size));
    this.ends = grown(this.ends, new Int32Array(size));
    this.values = grown(this.values, new Int32Array(size));
  }

  kind(token: number): Token {
    return this.kinds[token]!;
  }

  start(token: number): number {
    return this.starts[token]!;
  }

  end(token: number): number {
    return this.ends[token]!;
  }

  /** Where the token before `next` ends: the end of a match that stopped at `next`. */
  endBefore(next: number): number {
    return this.ends[next - 1]!;
  }

  span(token: number): Span {
    return { start: this.start(token), end: this.end(token) };
  }

  written(token: number): string {
    return latin1Of(this.source, this.start(token), this.end(token));
  }

  isWord(token: number): boolean {
    const kind = this.kind(token);
    return kind === Token.Word || (kind >= Token.TypeWord && /^[a-z]/.test(this.keyword(token)));
  }

  keyword(token: number): string {
    return keywordTexts[this.values[token]!]!;
  }

  /** The text of a keyword, an unknown word, a label or a metadata name. */
  word(token: number): string {
    return this.kind(token) >= Token.TypeWord ? this.keyword(token) : this.name(token).keyword;
  }

  wordText(token: number): Text {
    return { start: this.start(token), end: this.end(token), text: this.word(token) };
  }

  optionalWord(token: number | null): Text | undefined {
    return token === null ? undefined : this.wordText(token);
  }

  string(token: number): string {
    return unescape(this.source, this.start(token) + 1, this.end(token) - 1);
  }

  stringText(token: number): Text {
    return { start: this.start(token), end: this.end(token), text: this.string(token) };
  }

  name(token: number): BoundName {
    const value = this.values[token]!;
    if (value >= 0) return this.names.named[value]!;
    return this.names.numbered.get(value === largeInteger ? this.digitsIn(token) : ~value);
  }

  /** The number of `!7`, `#7` or `^7`. */
  id(token: number): number {
    const value = this.values[token]!;
    return value === largeInteger ? this.digitsIn(token) : ~value;
  }

  integer(token: number): number | bigint {
    const value = this.values[token]!;
    if (value !== largeInteger) return value;
    const text = this.written(token);
    if (text[0] === "u" || text[0] === "i" || text[0] === "b") return BigInt(text.slice(1));
    if (text[0] !== "s") return BigInt(text);
    // LLVM drops the leading zeros of `s0x...` before it reads the sign, so any but zero is negative.
    const bits = BigInt(text.slice(1));
    return BigInt.asIntN(bits.toString(2).length, bits);
  }

  /** Whether a `Token.IntegerType` is `b8` rather than `i8`. */
  isByteType(token: number): boolean {
    return this.values[token] === largeInteger && this.source[this.start(token)] === Byte.LowerB;
  }

  private digitsIn(token: number): number {
    return Number(/\d+/.exec(this.written(token))![0]);
  }

  charCodeAt(token: number): number {
    return this.kinds[token]!;
  }

  charAt(token: number): number {
    return token;
  }

  substring(first: number): number {
    return first;
  }
}
