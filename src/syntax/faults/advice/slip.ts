import { formatText } from "../../../ir/names.js";
import type { Type } from "../../../ir/types.js";
import type { FloatFormat } from "../../../llvm/keywords.js";
import { readSpeltBytes } from "../../../source/bytes.js";
import type { Advice } from "../../../source/guess.js";
import { ownLines } from "../../../source/own-lines.js";
import { sliceText } from "../../../source/span.js";
import { isFirstOnLine } from "../../lex/characters.js";
import { floatFormatBefore } from "../../lex/float-tokens.js";
import type { BoundName } from "../../lex/interner.js";
import type { Tokens } from "../../lex/tokens.js";
import { kindOf, kindSet, Token } from "../../lex/vocabulary.js";
import { afterBareDefinition, bareNameAt, nameAt } from "../word-names.js";

const longestQuote = 40;
const longestNumber = 400;
const isNumber = kindSet([Token.Integer, Token.SignedInteger, Token.Float]);

/** A token's text as it may stand in a message. */
export function quotable(tokens: Tokens, token: number): string {
  const { start, end } = tokens.span(token);
  const written = sliceText(tokens.source, { start, end: Math.min(end, start + longestQuote) });
  return formatText(written).replaceAll("\\22", '"') + (end - start > longestQuote ? "…" : "");
}

/** The place where a parse failed. Tokens are counted from there: 0 is the one that did not fit, -1 the one before it. */
export class Slip {
  /** The statement's opcode, or the first word of an entity. */
  readonly opening: string;
  /** Where the statement starts: 0, or below. */
  readonly first: number;
  /** From the start of the statement. Most advisers ask for the same few. */
  private readonly texts: (string | undefined)[] = [];

  /** @param stopsShort whether the token that did not fit belongs to the next statement */
  constructor(
    readonly tokens: Tokens,
    first: number,
    private readonly token: number,
    readonly expected: ReadonlySet<Token>,
    readonly stopsShort: boolean,
  ) {
    this.first = first - token;
    this.opening = this.text(this.first + Number(tokens.kind(first) === Token.LocalDef));
  }

  expects(kind: Token | string): boolean {
    return this.expected.has(typeof kind === "string" ? kindOf(kind) : kind);
  }

  /** `Token.End` outside the statement. */
  kind(offset = 0): Token {
    const isInside = offset >= this.first && offset < (this.stopsShort ? 0 : this.tokens.length - this.token);
    return isInside ? this.tokens.kind(this.token + offset) : Token.End;
  }

  /** As it may stand in a message; empty outside the statement. */
  text(offset = 0): string {
    if (this.kind(offset) === Token.End) return "";
    return (this.texts[offset - this.first] ??= quotable(this.tokens, this.token + offset));
  }

  /** Whether the statement has this mark before the slip. */
  hasBefore(mark: string): boolean {
    return this.tokens.kinds.subarray(this.token + this.first, this.token).includes(kindOf(mark));
  }

  /** Whether the slip is at the predicate of an `fcmp`, which may be a constant expression. */
  followsFcmp(): boolean {
    let offset = -1;
    while (this.kind(offset) === Token.Flag) offset--;
    return this.kind(offset) === kindOf("fcmp");
  }

  isWord(offset = 0): boolean {
    return this.kind(offset) !== Token.End && this.tokens.isWord(this.token + offset);
  }

  /** Whether no space stands between a token and the one before it. */
  isAttached(offset = 0): boolean {
    return offset > this.first && this.tokens.start(this.token + offset) === this.tokens.endBefore(this.token + offset);
  }

  endsLine(offset = 0): boolean {
    const next = this.token + offset + 1;
    return next >= this.tokens.length || isFirstOnLine(this.tokens.source, this.tokens.start(next));
  }

  /** Whether a byte outside ASCII is the token, or has cut it short. */
  touchesNonAscii(): boolean {
    const { tokens, token } = this;
    const isNonAscii = (at: number): boolean => (tokens.source[at] ?? 0) >= 0x80;
    return isNonAscii(tokens.start(token)) || isNonAscii(tokens.end(token));
  }

  /** The name that starts at the slip and lacks its sigil; empty if none does. */
  get bareName(): string {
    return this.stopsShort ? "" : bareNameAt(this.tokens, this.token);
  }

  bareNameEndsLine(): boolean {
    const start = this.tokens.start(this.token);
    return ownLines(this.tokens.source, { start, end: start + this.bareName.length }) !== undefined;
  }

  /** The whole of what may be meant as one number at the slip, which the number before it can be the start of. */
  numberText(): { text: string; startsAtSlip: boolean } {
    const startsAtSlip = !(this.isAttached() && isNumber[this.kind(-1)]);
    const start = this.tokens.start(this.token - Number(!startsAtSlip));
    const written = this.stopsShort ? "" : sliceText(this.tokens.source, { start, end: start + longestNumber });
    const text = /^[-+\w.]*/.exec(written)![0];
    return { text: text.length < longestNumber ? text : "", startsAtSlip };
  }

  /** The type of a float literal at the slip. */
  floatFormat(): FloatFormat | undefined {
    return floatFormatBefore(this.tokens, this.token);
  }

  /** For a statement that starts with `name =`: the offset of what follows. */
  afterBareDefinition(): number | undefined {
    const next = this.first === 0 ? afterBareDefinition(this.tokens, this.token) : undefined;
    return next === undefined ? undefined : next - this.token;
  }

  /** What a name or word stands for so far. */
  name(offset = 0): BoundName {
    return nameAt(this.tokens, this.token + offset);
  }

  /** Advice to write a text in place of the tokens from one offset to another. */
  replacing(help: string, text: string, from = 0, to = from): Advice {
    const { tokens, token } = this;
    return { help, guess: [{ start: tokens.start(token + from), end: tokens.end(token + to), text }] };
  }

  /** Advice to write a text before a token, in place of its first bytes. */
  prefixing(help: string, text: string, offset = 0, replaced = 0): Advice {
    const start = this.tokens.start(this.token + offset);
    return { help, guess: [{ start, end: start + replaced, text }] };
  }

  /** The same with a text that is joined from parts, where a number stands for the token at that offset. */
  rearranging(help: string, from: number, to: number, parts: readonly (number | string)[]): Advice {
    const { tokens, token } = this;
    // What `text` gives may be shortened or escaped.
    const written = (offset: number): string | undefined =>
      readSpeltBytes(sliceText(tokens.source, tokens.span(token + offset)));
    const texts = parts.map((part) => (typeof part === "string" ? part : written(part)));
    return texts.includes(undefined) ? { help } : this.replacing(help, texts.join(""), from, to);
  }

  /** Advice to write a text after a token. */
  appending(help: string, text: string, offset: number): Advice {
    const end = this.tokens.end(this.token + offset);
    return { help, guess: [{ start: end, end, text }] };
  }

  /** Advice to write a text in place of what `numberText` gives. */
  respellingNumber(help: string, spelling: string): Advice {
    const { text, startsAtSlip } = this.numberText();
    return this.prefixing(help, spelling, -Number(!startsAtSlip), text.length);
  }

  /** The type of a `%` or `@` name that is defined already. */
  typeOf(offset = 0): Type | undefined {
    const kind = this.kind(offset);
    const type =
      kind === Token.Local
        ? this.name(offset).local?.type
        : kind === Token.Global
          ? this.name(offset).global?.type
          : undefined;
    return type?.kind === "unknown" || type?.kind === "void" ? undefined : type;
  }
}

/** A help alone, or with the change that it spells out. */
export type SlipAdvice = string | Advice;

/** Says how to mend a slip, if it is of a kind that it knows. */
export type Adviser = (slip: Slip) => SlipAdvice | undefined;
