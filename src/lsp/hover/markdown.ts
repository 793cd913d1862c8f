import type { Span } from "../../source/span.js";
import { decodeRange } from "../../source/utf8.js";
import type { Snapshot } from "../snapshot.js";

const longestExcerpt = 600;
const longestList = 64;

/** More backticks than the text has in a row, so that a user's name or string cannot end the code. */
function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

export function code(text: string): string {
  const fence = fenceFor(text, 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

export function codeBlock(lines: readonly string[]): string {
  const text = lines.join("\n");
  const fence = fenceFor(text, 3);
  return `${fence}llvm\n${text}\n${fence}`;
}

/** The text of a span, cut short if it is long. */
export function excerpt({ source }: Snapshot, { start, end }: Span): string {
  const text = decodeRange(source, start, Math.min(end, start + longestExcerpt)).replace(/\r\n?/g, "\n");
  return end - start > longestExcerpt ? `${text.replace(/\uFFFD+$/, "")} …` : text.trimEnd();
}

/** Describes the first items of a list, and counts the others. */
export function firstOf<Item>(items: readonly Item[], describe: (item: Item, index: number) => string): string[] {
  const rest = items.length - longestList;
  return [...items.slice(0, longestList).map(describe), ...(rest > 0 ? [`… and ${rest} more`] : [])];
}

/** Takes away the marks that this folder writes: blocks of code, and links. Backticks read well as they are. */
export function toPlainText(markdown: string): string {
  const blockCodeOrLink = /^(`{3,})llvm\n([^]*?)\n\1$|(`+).*?\3(?!`)|\[([\w ]+)\]\((https:[^)]+)\)/gm;
  return markdown.replace(blockCodeOrLink, (whole, _fence, block?: string, _ticks?, title?: string, url?: string) =>
    title === undefined ? (block ?? whole) : `${title}: ${url}`,
  );
}
