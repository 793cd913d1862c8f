/**
 * Numbers unnamed values in order, as LLVM does: each takes the number that `given` names for it, or else the one after
 * that of the value before it.
 */
export function countUp<Value>(
  values: Iterable<Value>,
  given: (value: Value) => number | undefined = () => undefined,
): Map<Value, number> {
  const numbers = new Map<Value, number>();
  let last = -1;
  for (const value of values) numbers.set(value, (last = given(value) ?? last + 1));
  return numbers;
}
