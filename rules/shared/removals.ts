// Edits that take one part out of a list. Those of neighbouring parts never overlap, and comments stay.
import type { Edit, Fix } from "../../src/engine/finding.js";
import type { FixKind } from "../../src/engine/fix/kinds.js";
import { Byte } from "../../src/source/byte.js";
import { startOfBlanks, startOfOwnLine } from "../../src/source/own-lines.js";
import { sliceText, type Span } from "../../src/source/span.js";

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Undefined without edits. */
export function makeFix(kind: FixKind, description: string, edits: readonly Edit[] | undefined): Fix | undefined {
  return edits && { description, kind, edits };
}

/** Removes a flag or an attribute, and the blanks before it. */
export function removeQualifier(source: Uint8Array, { start, end }: Span): Edit {
  const standsApart = /^[\s,)]?$/.test(sliceText(source, { start: end, end: end + 1 }));
  const takesBlanks = standsApart && startOfOwnLine(source, start) === undefined;
  return { start: takesBlanks ? startOfBlanks(source, start) : start, end, text: "" };
}

/** Removes an attachment or a property, with the comma before it. Undefined if that is not on its line. */
export function removeWithComma(source: Uint8Array, { start, end }: Span): Edit[] | undefined {
  const comma = startOfBlanks(source, start) - 1;
  return source[comma] === Byte.Comma ? [{ start: comma, end, text: "" }] : undefined;
}

/** Removes the comma between two items, and the blanks too unless a comment stands there. */
function removeSeparator(source: Uint8Array, gap: Span): Edit {
  const text = sliceText(source, gap);
  if (text.trim() === ",") return replace(gap, "");
  const blanked = text.replace(/;.*|\/\*[^]*?\*\//g, (comment) => " ".repeat(comment.length));
  const comma = gap.start + blanked.indexOf(",");
  return { start: comma, end: comma + 1, text: "" };
}

/**
 * Removes an item from a list with commas.
 * @param firstKept the position of the first item that stays; those before it take the comma after them
 */
export function removeItem(
  source: Uint8Array,
  items: readonly Span[],
  index: number,
  firstKept = Number(index === 0),
): Edit[] {
  const item = items[index]!;
  const [before, after] = firstKept < index ? [items[index - 1]!, item] : [item, items[index + 1]];
  if (!after) return [replace(item, "")];
  const separator = removeSeparator(source, { start: before.end, end: after.start });
  const [first, second] = separator.start < item.start ? [separator, item] : [item, separator];
  if (first.end < second.start) return [replace(first, ""), replace(second, "")];
  return [{ start: first.start, end: second.end, text: "" }];
}

/** Removes every item of a list with commas that passes a test. */
export function removeItems(source: Uint8Array, items: readonly Span[], goes: (index: number) => boolean): Edit[] {
  let firstKept = 0;
  while (firstKept < items.length && goes(firstKept)) firstKept++;
  return items.flatMap((_, index) => (goes(index) ? removeItem(source, items, index, firstKept) : []));
}
