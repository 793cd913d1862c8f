import { types } from "../../model/index.js";
import { defineFunction, type Routine, type Runtime } from "../library/interface.js";
import type { Address } from "../values.js";
import { advance } from "./access.js";
import type { FunctionTable } from "./table.js";

function* compare({ faults }: Runtime, callee: Address, ...pointers: readonly Address[]): Routine<number> {
  const order = yield { callee, args: pointers.map((value) => ({ type: types.ptr, value })), resultType: types.i32 };
  return Number(faults.decide(order, "the order of two elements"));
}

/** A merge sort, as in glibc: equal elements keep their order, and the comparisons come in the same sequence. */
function* sorted(
  items: readonly Address[],
  order: (left: Address, right: Address) => Routine<number>,
): Routine<readonly Address[]> {
  if (items.length < 2) return items;
  const middle = items.length >> 1;
  const left = yield* sorted(items.slice(0, middle), order);
  const right = yield* sorted(items.slice(middle), order);
  const merged: Address[] = [];
  let [fromLeft, fromRight] = [0, 0];
  while (fromLeft < left.length && fromRight < right.length) {
    merged.push((yield* order(left[fromLeft]!, right[fromRight]!)) <= 0 ? left[fromLeft++]! : right[fromRight++]!);
  }
  return merged.concat(left.slice(fromLeft), right.slice(fromRight));
}

/** A pointer to the element, and its places in the lists that are merged. */
const bytesOfElement = 64;

function* sort(
  runtime: Runtime,
  base: Address,
  count: number,
  size: number,
  callee: Address,
  ...extra: Address[]
): Routine<void> {
  if (count < 2 || size === 0) return;
  const { memory, heap } = runtime;
  memory.check(base, "writes", count * size);
  memory.allocator.charge(count * bytesOfElement);
  const elements = Array.from({ length: count }, (_, index) => advance(runtime, base, index * size));
  const inOrder = yield* sorted(elements, (left, right) => compare(runtime, callee, left, right, ...extra));
  const scratch = heap.allocate(count * size, "qsort");
  inOrder.forEach((element, index) => memory.copy(advance(runtime, scratch, index * size), element, size));
  memory.copy(base, scratch, count * size);
  heap.free(scratch);
  memory.allocator.charge(-count * bytesOfElement);
}

export const sortingFunctions: FunctionTable = {
  qsort: defineFunction("void", ["pointer", "size_t", "size_t", "pointer"], ({ runtime }, ...args) =>
    sort(runtime, ...args),
  ),
  qsort_r: defineFunction("void", ["pointer", "size_t", "size_t", "pointer", "pointer"], ({ runtime }, ...args) =>
    sort(runtime, ...args),
  ),
  bsearch: defineFunction(
    "pointer",
    ["pointer", "pointer", "size_t", "size_t", "pointer"],
    function* ({ runtime }, key, base, count, size, callee) {
      for (let [low, high] = [0, count]; low < high;) {
        const middle = Math.floor((low + high) / 2);
        const element = advance(runtime, base, middle * size);
        const order = yield* compare(runtime, callee, key, element);
        if (order === 0) return element;
        if (order < 0) high = middle;
        else low = middle + 1;
      }
      return 0;
    },
  ),
};
