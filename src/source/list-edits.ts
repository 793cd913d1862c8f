// Edits that take one part out of a list. Those of neighbouring parts never overlap, and comments stay.
import { Byte } from "./byte.js";
import { remove, type Edit } from "./edits.js";
import { startOfBlanks } from "./own-lines.js";
import { sliceText, type Span } from "./span.js";

/** Removes an attachment or a property, with the comma before it. Undefined if that is not on its line. */
export function removeWithComma(source: Uint8Array, { start, end }: Span): Edit[] | undefined {
  const comma = startOfBlanks(source, start) - 1;
  return source[comma] === Byte.Comma ? [{ start: comma, end, text: "" }] : undefined;
}

/** Removes the comma between two items, and the blanks too unless a comment stands there. */
function removeSeparator(source: Uint8Array, gap: Span): Edit {
  const text = sliceText(source, gap);
  if (text.trim() === ",") return remove(gap);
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
  if (!after) return [remove(item)];
  const separator = removeSeparator(source, { start: before.end, end: after.start });
  const [first, second] = separator.start < item.start ? [separator, item] : [item, separator];
  if (first.end < second.start) return [remove(first), remove(second)];
  return [{ start: first.start, end: second.end, text: "" }];
}

/** Removes every item of a list with commas that passes a test. */
export function removeItems(source: Uint8Array, items: readonly Span[], goes: (index: number) => boolean): Edit[] {
  let firstKept = 0;
  while (firstKept < items.length && goes(firstKept)) firstKept++;
  return items.flatMap((_, index) => (goes(index) ? removeItem(source, items, index, firstKept) : []));
}
