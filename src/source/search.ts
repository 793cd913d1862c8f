/** Binary search: the last index from `low` to `high` that passes, where `low` does and the passing ones come first. */
export function lastPassing(low: number, high: number, passes: (index: number) => boolean): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
