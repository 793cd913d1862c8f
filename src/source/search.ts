/** Binary search: the last index from `low` to `high` that passes, where `low` does and the passing ones come first. */
export function lastPassing(low: number, high: number, passes: (index: number) => boolean): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** How many items at the start of a list pass a test which, once it fails, fails for all later ones. */
export function partitionPoint<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  return lastPassing(-1, items.length - 1, (index) => passes(items[index]!)) + 1;
}
