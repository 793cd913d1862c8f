/** A search that ends within this many bytes is cheaper to repeat than to remember. */
const shortDistance = 1024;

/**
 * A search for the next mark in a text, which never goes through a long stretch without one twice in a row. Many
 * searches from places before one far mark would otherwise take quadratic time.
 * @param find the first mark at or after `from`, or the length of the text
 */
export function forwardSearch(
  find: (source: Uint8Array, from: number) => number,
): (source: Uint8Array, from: number) => number {
  const stretches = new WeakMap<Uint8Array, { readonly from: number; readonly found: number }>();
  return (source, from) => {
    const last = stretches.get(source);
    if (last && last.from <= from && from <= last.found) return last.found;
    const found = find(source, from);
    if (found - from > shortDistance) stretches.set(source, { from, found });
    return found;
  };
}
