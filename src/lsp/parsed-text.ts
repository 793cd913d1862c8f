import type { Position, Range, TextEdit } from "vscode-languageserver";
import { versionsFor } from "../engine/versions/version-choice.js";
import type { Body } from "../ir/functions.js";
import type { FunctionValue, GlobalValue } from "../ir/globals.js";
import type { Module } from "../ir/module.js";
import type { LlvmVersion, VersionChoice } from "../llvm/version.js";
import { Byte } from "../source/byte.js";
import { concatBytes, fromLatin1, fromUtf8, utf8Length, utf8Of } from "../source/bytes.js";
import type { Edit } from "../source/edits.js";
import { LineIndex } from "../source/positions.js";
import { lastPassing, partitionPoint } from "../source/search.js";
import type { Span } from "../source/span.js";
import type { Tokens } from "../syntax/lex/tokens.js";
import { parseModule } from "../syntax/parse-module.js";
import { ParseState } from "../syntax/parse-state.js";
import { countMarks, toPosition, toRange } from "./positions.js";

/** The last of some spans in written order that starts at or before an offset. */
export function lastFrom<Item extends Span>(items: readonly Item[], offset: number): Item | undefined {
  return items[partitionPoint(items, ({ start }) => start <= offset) - 1];
}

/** The one of some spans in written order that holds an offset. */
export function itemAt<Item extends Span>(items: readonly Item[], offset: number): Item | undefined {
  const item = lastFrom(items, offset);
  return item && offset < item.end ? item : undefined;
}

/**
 * One state of a document, as the checker's lexer and parser read it. The tokens cover the whole text, broken
 * statements included, and the tree says what they mean wherever it could be built.
 */
export class ParsedText {
  /** The text as UTF-8, with blanks in place of a byte-order mark. */
  readonly source: Uint8Array;
  /** Those that the file has to suit, in rising order. */
  readonly versions: readonly LlvmVersion[];
  readonly lines: LineIndex;
  readonly module: Module;
  readonly tokens: Tokens;
  private readonly lineCount: number;
  /** Only one is kept, so that a large module takes little more memory than its text. */
  private lastBody: Body | undefined = undefined;

  /** @throws LimitError */
  constructor(text: string, choice: VersionChoice | undefined) {
    const bytes = fromUtf8(text);
    const versions = (this.versions = versionsFor(choice, bytes));
    const markBytes = utf8Length(text.slice(0, countMarks(text)));
    this.source = markBytes > 0 ? concatBytes([bytes]).fill(Byte.Space, 0, markBytes) : bytes;
    this.lines = new LineIndex(bytes);
    this.lineCount = this.lines.lineOf(bytes.length);
    this.module = parseModule(this.source, versions.at(-1)!);
    const { lexer, tokens } = new ParseState(this.source, this.module.version);
    lexer.read(0, bytes.length, false);
    this.tokens = tokens;
  }

  offsetAt({ line, character }: Position): number {
    if (line >= this.lineCount) return this.source.length;
    return line < 0 ? 0 : this.lines.offset({ line: line + 1, column: character + 1 });
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  positionAt(offset: number): Position {
    return toPosition(this.lines.position(offset));
  }

  rangeOf(span: Span): Range {
    return toRange(this.lines.range(span));
  }

  /** The line that holds an offset, without its end. */
  lineAt(offset: number): Span {
    return this.lines.lineSpan(this.lines.lineOf(offset));
  }

  textOf({ start, end }: Span): string {
    return utf8Of(this.source, start, end);
  }

  textEdit(edit: Edit): TextEdit {
    return { range: this.rangeOf(edit), newText: utf8Of(fromLatin1(edit.text)) };
  }

  /** The last token that starts before an offset, or -1. */
  tokenBefore(offset: number): number {
    return lastPassing(-1, this.tokens.length - 1, (token) => this.tokens.start(token) < offset);
  }

  /** The tokens that a cursor touches: the one under it, and then the one that ends at it. */
  tokensAt(position: Position): number[] {
    const offset = this.offsetAt(position);
    const last = this.tokenBefore(offset + 1);
    return [last, last - 1].filter((token) => token >= 0 && this.tokens.end(token) >= offset);
  }

  /** The global whose definition, a function's body aside, holds an offset. */
  globalAt(offset: number): GlobalValue | undefined {
    return itemAt(this.module.globals, offset);
  }

  bodyOf(definition: FunctionValue | undefined): Body | undefined {
    if (!definition?.bodySpan) return undefined;
    if (this.lastBody?.function !== definition) this.lastBody = this.module.parseBody(definition);
    return this.lastBody;
  }
}
