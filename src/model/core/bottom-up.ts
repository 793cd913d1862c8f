/**
 * Works out a result for `root` after those of its parts, without recursion, and keeps all in `results`. When
 * `compute` runs, only a part that contains the item itself has no result yet.
 */
export function bottomUp<Item, Result extends NonNullable<unknown>>(
  root: Item,
  results: Map<Item, Result>,
  partsOf: (item: Item) => Iterable<Item>,
  compute: (item: Item) => Result,
): Result {
  const opened = new Set<Item>();
  const stack = [root];
  while (stack.length > 0) {
    const item = stack.at(-1)!;
    if (results.has(item)) {
      stack.pop();
    } else if (opened.has(item)) {
      results.set(item, compute(item));
    } else {
      opened.add(item);
      for (const part of partsOf(item)) if (!opened.has(part)) stack.push(part);
    }
  }
  return results.get(root)!;
}
