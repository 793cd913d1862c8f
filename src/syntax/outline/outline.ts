// Says what stands at a place of a text, for its report. It only reads tokens, and no more of them than it is asked
// about, so it costs far less than a second parse, and works as well where the text has syntax errors.
import type { Name } from "../../ir/names.js";
import { newestVersion } from "../../llvm/version.js";
import { LimitError } from "../../source/limits.js";
import { partitionPoint } from "../../source/search.js";
import type { Span } from "../../source/span.js";
import { BodyFinder } from "../body-finder.js";
import { dialectOf } from "../dialect.js";
import { startsStrayCode, startsTopLevelEntity } from "../faults/misplaced.js";
import { globalNameIn } from "../faults/stand-in.js";
import { nameAt } from "../faults/word-names.js";
import { isFirstOnLine, isInFirstColumn } from "../lex/characters.js";
import { NameTable } from "../lex/interner.js";
import { Lexer } from "../lex/lexer.js";
import { Tokens } from "../lex/tokens.js";
import { kindOf, kindSet, Token } from "../lex/vocabulary.js";

/** A function, a global, or instructions that stand in no function. */
export interface Part extends Span {
  /** Only a function has one. */
  readonly name: Name | undefined;
  /** Where its instructions start; infinite if it has none. */
  readonly codeStart: number;
}

type OpenPart = { -readonly [Key in keyof Part]: Part[Key] };

const defineKeyword = kindOf("define");
const startsFunction = kindSet(["define", "declare"]);
const closeBrace = kindOf("}");
const closesBracket = kindSet([")", "]", "}", ">"]);

export class Outline {
  private readonly tokens: Tokens;
  private readonly lexer: Lexer;
  private readonly bodies: BodyFinder;
  private readonly parts: OpenPart[] = [];
  /** The part that the next token may belong to. */
  private open: OpenPart | undefined = undefined;
  /** Whether that is a `define` whose body has not been located. It never is if the header is broken. */
  private awaitsBody = false;
  private scanned = 0;

  constructor(readonly source: Uint8Array) {
    this.tokens = new Tokens(source, new NameTable(source));
    this.lexer = new Lexer(this.tokens, dialectOf(source, newestVersion));
    this.bodies = new BodyFinder(source);
  }

  partAt(offset: number): Part | undefined {
    const { parts, source } = this;
    while (this.scanned < source.length && (this.scanned <= offset || (this.open?.start ?? Infinity) <= offset)) {
      this.scanned = this.scanWindow();
    }
    const part = parts[partitionPoint(parts, ({ start }) => start <= offset) - 1];
    return part && offset < part.end ? part : undefined;
  }

  /** They last until the next call of any method. */
  tokensOf({ start, end }: Span): Tokens {
    this.read(start, end, false);
    return this.tokens;
  }

  private read(start: number, end: number, isTopLevel: boolean): number {
    try {
      return this.lexer.read(start, end, isTopLevel);
    } catch (error) {
      // Text that the check did not read, such as a part of a test that is not IR, may be past the limits.
      if (!(error instanceof LimitError)) throw error;
      this.tokens.close(error.offset);
      return error.offset + 1;
    }
  }

  /** Returns where the next window starts. */
  private scanWindow(): number {
    const { tokens } = this;
    const stop = this.read(this.scanned, this.source.length, true);
    for (let token = 0; token < tokens.length; token++) this.take(token);
    if (!this.lexer.stoppedAtBody) return stop;
    const { end } = this.bodies.find(stop - 1);
    if (this.open) Object.assign(this.open, { codeStart: stop, end });
    this.close();
    return end;
  }

  private take(token: number): void {
    const { tokens, source, open } = this;
    const [kind, start] = [tokens.kind(token), tokens.start(token)];
    if (startsTopLevelEntity(tokens, token)) {
      this.close();
      if (startsFunction[kind] || kind === Token.GlobalDef) this.begin(start, this.functionNamedAt(token), Infinity);
      this.awaitsBody = kind === defineKeyword;
    } else if ((open?.codeStart ?? Infinity) === Infinity && isFirstOnLine(source, start)) {
      if (!this.startsCodeLine(token)) {
        if (!this.awaitsBody && isInFirstColumn(source, start) && !closesBracket[kind]) this.close();
      } else if (open && this.awaitsBody) open.codeStart = start;
      else this.begin(start, undefined, start);
    }
    if (this.open) this.open.end = tokens.end(token);
    if (kind === closeBrace && this.awaitsBody && isInFirstColumn(source, start)) this.close();
  }

  private functionNamedAt(first: number): Name | undefined {
    const { tokens } = this;
    if (!startsFunction[tokens.kind(first)]) return undefined;
    let next = first + 1;
    while (next < tokens.length && !startsTopLevelEntity(tokens, next) && !this.startsCodeLine(next)) next++;
    const name = globalNameIn(tokens, first, next);
    return name === undefined ? undefined : nameAt(tokens, name);
  }

  private startsCodeLine(token: number): boolean {
    const { tokens } = this;
    // The first of a run of labels has answered for all.
    const isFirst = isFirstOnLine(this.source, tokens.start(token)) && tokens.kind(token - 1) !== Token.Label;
    return isFirst && startsStrayCode(tokens, token);
  }

  private begin(start: number, name: Name | undefined, codeStart: number): void {
    this.parts.push((this.open = { start, end: start, name, codeStart }));
  }

  private close(): void {
    this.open = undefined;
    this.awaitsBody = false;
  }
}
