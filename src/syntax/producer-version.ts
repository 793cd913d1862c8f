// The version decides how a text is read, so this looks at the text alone.
import { Byte } from "../source/byte.js";
import { findLastText, findText } from "../source/bytes.js";
import { endOfLine, startOfOwnLine } from "../source/own-lines.js";
import { sliceText } from "../source/span.js";
import { endOfBlockComment } from "./lex/characters.js";

const mark = "clang version ";
const listName = "!llvm.ident";

/** Bounds the work for each match in a hostile text. Real lines are much shorter. */
const reach = 256;
const longestList = 2 ** 16;

/** The offset after the string or line comment that starts at `at`, or else after that one byte. */
function stepOver(text: Uint8Array, at: number): number {
  if (text[at] === Byte.Semicolon) return endOfLine(text, at);
  if (text[at] !== Byte.Quote) return at + 1;
  const close = text.indexOf(Byte.Quote, at + 1);
  return close < 0 ? text.length : close + 1;
}

/** Where `part` stands outside block comments. */
function* offsetsOf(text: Uint8Array, part: string): Generator<number> {
  const first = findText(text, part);
  // Only a comment that is closed after the first match can hold one, so most texts need no scan.
  const lastClose = first >= 0 && findText(text, "*/", first) >= 0 ? findLastText(text, "*/") : -1;
  let [scanned, commentEnd] = [0, 0];
  for (let at = first; at >= 0; at = findText(text, part, at + part.length)) {
    while (at < lastClose && scanned < at) {
      const end =
        text[scanned] === Byte.Slash && text[scanned + 1] === Byte.Star ? endOfBlockComment(text, scanned) : -1;
      scanned = end < 0 ? stepOver(text, scanned) : (commentEnd = end);
    }
    if (at >= commentEnd) yield at;
  }
}

/** By node, such as `!3`, the major version of clang that its string names. */
function namedVersions(text: Uint8Array): Map<string, number> {
  const versions = new Map<string, number>();
  for (const at of offsetsOf(text, mark)) {
    const before = sliceText(text, { start: Math.max(0, at - reach), end: at });
    const node = /(?:^|[\r\n])[ \t]*(!\d+)\s*=\s*(?:distinct\s*)?!\{\s*!"[^"]*$/.exec(before)?.[1];
    const major = /^\d{1,3}\b/.exec(sliceText(text, { start: at + mark.length, end: at + mark.length + 4 }));
    if (node && major) versions.set(node, Number(major[0]));
  }
  return versions;
}

/** The highest major version of clang that `!llvm.ident` names, if it is above `floor`. */
export function clangVersionAbove(floor: number, text: Uint8Array): number | undefined {
  const versions = namedVersions(text);
  if (![...versions.values()].some((version) => version > floor)) return undefined;
  let [highest, searched] = [floor, 0];
  for (const start of offsetsOf(text, listName)) {
    if (start < searched || startOfOwnLine(text, start) === undefined) continue;
    const close = text.indexOf(Byte.CloseBrace, start);
    searched = close < 0 ? text.length : close;
    const rest = sliceText(text, { start: start + listName.length, end: Math.min(searched, start + longestList) });
    const nodes = /^\s*=\s*!\{/.test(rest) ? rest.match(/!\d+/g) : undefined;
    for (const node of nodes ?? []) highest = Math.max(highest, versions.get(node) ?? floor);
  }
  return highest > floor ? highest : undefined;
}
