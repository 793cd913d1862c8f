import { Byte } from "../../source/byte.js";
import { sliceText, type Span } from "../../source/span.js";
import type { Snapshot } from "../snapshot.js";

/** The comments between a token and the one before it. The lexer keeps none, but nothing else lies between tokens. */
export function commentsBefore({ tokens, source }: Snapshot, token: number): Span[] {
  let start = token > 0 ? tokens.endBefore(token) : 0;
  const end = token < tokens.length ? tokens.start(token) : source.length;
  while (start < end && source[start] !== Byte.Semicolon && source[start] !== Byte.Slash) start++;
  if (start >= end) return [];
  const comments = sliceText(source, { start, end }).matchAll(/;[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g);
  return Array.from(comments, ({ 0: text, index }) => ({ start: start + index, end: start + index + text.length }));
}
