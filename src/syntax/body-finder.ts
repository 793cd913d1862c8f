import { Byte } from "../source/byte.js";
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

const entityStart =
  /^(?:$|(?:define|declare|attributes|source_filename|module|uselistorder(?:_bb)?)\s|target\s+\w|[@$!^](?:"[^"]*"|[^\s=,("]+)\s*=|%(?:"[^"]*"|[^\s=,("]+)\s*=\s*type\b)/;

function entityFollows(source: Buffer, from: number): boolean {
  const next = skipBlanks(source, from);
  return entityStart.test(source.toString("latin1", next, Math.min(endOfLine(source, next) + 1, next + 4096)));
}

function isEntityLine(source: Buffer, lineStart: number): boolean {
  const byte = source[lineStart];
  return (byte === Byte.LowerD || byte === Byte.At || byte === Byte.Bang) && entityFollows(source, lineStart);
}

export interface BodyExtent extends Span {
  readonly closed: boolean;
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

  constructor(private readonly source: Buffer) {}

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
      if (lineStart > at && isEntityLine(source, lineStart)) break;
      at = inComment ? endOfLine(source, mark) : this.endOfLandmark(mark);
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
    while (end < source.length && !isEntityLine(source, end)) end = endOfLine(source, end) + 1;
    return { start, end: Math.min(end, source.length), closed: false };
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

  private endOfLandmark(mark: number): number {
    const { source } = this;
    if (source[mark] === Byte.Quote) {
      const end = endOfString(source, mark);
      return end < 0 ? endOfLine(source, mark) : end;
    }
    if (source[mark] !== Byte.Slash || source[mark + 1] !== Byte.Star) return mark + 1;
    const end = endOfBlockComment(source, mark);
    return end < 0 ? source.length : end;
  }
}
