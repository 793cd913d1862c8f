import type { SyntaxFault } from "../ir/module.js";
import { Byte } from "../source/byte.js";
import { latin1Of } from "../source/bytes.js";
import { isLineEnd } from "../source/own-lines.js";
import type { Span } from "../source/span.js";
import {
  endOfBlockComment,
  endOfLine,
  endOfString,
  isFirstOnLine,
  isInFirstColumn,
  skipBlanks,
} from "./lex/characters.js";

export const entityStart =
  /^(?:$|(?:define|declare|attributes|source_filename|module|uselistorder(?:_bb)?)\s|target\s+\w|[@$!^](?:"[^"]*"|[^\s=,("]+)\s*=|%(?:"[^"]*"|[^\s=,("]+)\s*=\s*type\b)/;

function entityFollows(source: Uint8Array, from: number): boolean {
  const next = skipBlanks(source, from);
  return entityStart.test(latin1Of(source, next, Math.min(endOfLine(source, next) + 1, next + 4096)));
}

function isEntityLine(source: Uint8Array, lineStart: number): boolean {
  const byte = source[lineStart];
  const mayBe = byte === Byte.LowerD || byte === Byte.At || byte === Byte.Bang || byte === Byte.Percent;
  return mayBe && entityFollows(source, lineStart);
}

function endsOpenBody(source: Uint8Array, at: number): boolean {
  return entityFollows(source, at) && latin1Of(source, at, at + 13) !== "uselistorder ";
}

/** Passes over the string or block comment that starts at `at`, or else over one byte. */
function endOfLandmark(source: Uint8Array, at: number): number {
  if (source[at] === Byte.Quote) {
    const end = endOfString(source, at);
    return end < 0 ? endOfLine(source, at) : end;
  }
  if (source[at] !== Byte.Slash || source[at + 1] !== Byte.Star) return at + 1;
  const end = endOfBlockComment(source, at);
  return end < 0 ? source.length : end;
}

/** For each `{` from `from` on, the `}` that balances it, if that starts its line as the end of a body does. */
function matchBraces(source: Uint8Array, from: number): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (let at = skipBlanks(source, from); at < source.length; at = skipBlanks(source, endOfLandmark(source, at))) {
    if (source[at] === Byte.OpenBrace) open.push(at);
    const opener = source[at] === Byte.CloseBrace ? open.pop() : undefined;
    if (opener !== undefined && isFirstOnLine(source, at)) closers.set(opener, at);
  }
  return closers;
}

export interface BodyExtent extends Span {
  readonly closed: boolean;
  /** Why the rest of the body may be missing: the file ends, or instructions follow its `}`. */
  readonly interruption?: SyntaxFault;
  /** In a fragment: it is bare code, or has lines left out. */
  readonly isPartial?: true;
}

const landmarks = [Byte.OpenBrace, Byte.CloseBrace, Byte.Quote, Byte.Slash];

/**
 * Finds where function bodies end, so that the top level can be parsed without them. It jumps between the few bytes
 * that matter with `indexOf`, which is many times faster than reading each.
 */
export class BodyFinder {
  /** The last search for each landmark: where it began and what it found. One that went far is not repeated. */
  private readonly searchedFrom = landmarks.map(() => 0);
  private readonly upcoming = landmarks.map(() => -1);

  /** Worked out once, for a file whose layout and braces disagree. */
  private closers: Map<number, number> | undefined = undefined;

  constructor(private readonly source: Uint8Array) {}

  /**
   * The body whose `{` is at `start`. Braces are counted, but the layout overrules the count where it shows plainly
   * that one is missing or stray, so that such a slip does not swallow the rest of the file.
   */
  find(start: number): BodyExtent {
    const { source } = this;
    let depth = 1;
    let firstBalanced = -1;
    let at = start + 1;
    for (let mark = this.nextLandmark(at); mark < source.length; mark = this.nextLandmark(at)) {
      let lineStart = mark;
      let inComment = false;
      while (lineStart > at && !isLineEnd(source[lineStart - 1]!))
        inComment = source[--lineStart] === Byte.Semicolon || inComment;
      if (lineStart > at && isEntityLine(source, lineStart)) {
        // The entity stands inside the function if the braces balance, and after it if its `}` is missing.
        const close = (this.closers ??= matchBraces(source, start)).get(start);
        if (firstBalanced < 0 && close !== undefined) return { start, end: close + 1, closed: true };
        break;
      }
      at = inComment ? endOfLine(source, mark) : endOfLandmark(source, mark);
      if (inComment) continue;
      if (source[mark] === Byte.OpenBrace) depth++;
      if (source[mark] !== Byte.CloseBrace) continue;
      const isLast =
        --depth > 0
          ? isInFirstColumn(source, mark) && entityFollows(source, at)
          : isFirstOnLine(source, mark) || entityFollows(source, at);
      if (isLast) return { start, end: at, closed: true };
      if (depth === 0 && firstBalanced < 0) firstBalanced = at;
      depth = Math.max(depth, 1);
    }
    if (firstBalanced >= 0) return { start, end: firstBalanced, closed: true };
    let end = start;
    do end = skipBlanks(source, endOfLine(source, end));
    while (!endsOpenBody(source, end));
    return { start, end, closed: false };
  }

  private nextLandmark(from: number): number {
    const { source, upcoming, searchedFrom } = this;
    let nearest = source.length;
    for (let index = 0; index < landmarks.length; index++) {
      if (upcoming[index]! < from || searchedFrom[index]! > from) {
        searchedFrom[index] = from;
        const place = source.indexOf(landmarks[index]!, from);
        upcoming[index] = place < 0 ? source.length : place;
      }
      nearest = Math.min(nearest, upcoming[index]!);
    }
    return nearest;
  }
}
