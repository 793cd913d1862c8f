// No rule has to think of comments: its edits are adjusted here so that each comment stays, and stays in force.
import type { Edit } from "../../source/edits.js";
import { isLineEnd, lineEndAt, startOfOwnLine } from "../../source/own-lines.js";
import { sliceText } from "../../source/span.js";

function commentsIn(text: string): string[] {
  if (!text.includes(";") && !text.includes("/*")) return [];
  const parts = text.match(/"[^"]*"|;[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g) ?? [];
  return parts.filter((part) => !part.startsWith('"'));
}

/** Where the comments start that suppress findings on the line at `lineStart`; that offset itself if there are none. */
export function startOfSuppressions(source: Uint8Array, lineStart: number): number {
  let found = lineStart;
  for (let end = lineStart; end > 0;) {
    let start = end - 1;
    while (start > 0 && !isLineEnd(source[start - 1])) start--;
    const line = sliceText(source, { start, end });
    if (!/^\s*(;|$)/.test(line)) break;
    if (line.includes("irsem-disable-next-line")) found = start;
    end = start;
  }
  return found;
}

/** New lines must not come between a suppression comment and the line that it is about. */
function aboveSuppressions(source: Uint8Array, edit: Edit): Edit {
  const lineStart = /[\r\n][ \t]*$/.test(edit.text) ? startOfOwnLine(source, edit.start) : undefined;
  if (lineStart === undefined || lineStart === source.length) return edit;
  const start = startOfSuppressions(source, lineStart);
  if (start === lineStart) return edit;
  const indent = sliceText(source, { start: lineStart, end: edit.start });
  return { start, end: start, text: indent + edit.text.replace(/[ \t]+$/, "") };
}

/** The edits of one fix, with each comment that they would delete written after the text that replaces it. */
export function keepingComments(source: Uint8Array, edits: readonly Edit[]): readonly Edit[] {
  let moved: ReadonlySet<string> | undefined;
  const isMoved = (comment: string): boolean =>
    (moved ??= new Set(edits.flatMap(({ text }) => commentsIn(text)))).has(comment);
  const kept = edits.map((edit) => {
    if (edit.start === edit.end) return aboveSuppressions(source, edit);
    const old = sliceText(source, edit);
    // An edit of just a comment is meant to change it.
    const lost = commentsIn(old).filter((comment) => comment !== old && !isMoved(comment));
    if (lost.length === 0) return edit;
    const lineEnd = lineEndAt(source, edit.start);
    return { ...edit, text: edit.text + lost.map((comment) => ` ${comment}${lineEnd}`).join("") };
  });
  if (kept.every((edit, index) => edit === edits[index])) return edits;
  return kept.sort((left, right) => left.start - right.start || left.end - right.end);
}
