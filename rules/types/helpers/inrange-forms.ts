// The two forms of `inrange`: bounds in bytes from the result, and a mark on the index that selects the range.
import { dataLayout } from "../../../src/analysis/types/data-layout.js";
import type { Fix } from "../../../src/engine/finding.js";
import { stepInto } from "../../../src/ir/indexing.js";
import type { Operation } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import type { Type } from "../../../src/ir/types.js";
import { signedIntegerValue } from "../../../src/ir/values.js";
import { insert, removeQualifier } from "../../../src/source/edits.js";

type Bounds = readonly [low: number, high: number];

/** For each index, the bytes that it selects, counted from the result. Empty unless all of them are known. */
function selections({ statedType, operands }: Operation, module: Module): Bounds[] {
  const layout = dataLayout(module);
  const selected: Bounds[] = [];
  let offset = 0;
  let outer: Type | undefined;
  for (const index of operands.slice(1)) {
    const type: Type | undefined = outer ? stepInto(outer, index) : statedType?.type;
    const [number, size] = [Number(signedIntegerValue(index)), type && layout.allocSize(type)];
    if (size === undefined) return [];
    offset += outer?.kind === "struct" ? (layout.memberOffset(outer, number) ?? NaN) : number * size;
    if (!Number.isSafeInteger(offset)) return [];
    selected.push([offset, offset + size]);
    outer = type;
  }
  return selected.map(([low, high]) => [low - offset, high - offset]);
}

/** `inrange` only helps the optimizer, so it goes where a mark cannot say the same. */
export function boundsAsMark(operation: Operation, module: Module): Fix {
  const inRange = operation.details.inRange!;
  const removal = removeQualifier(module.source, inRange);
  const [low, high] = inRange.bounds.map(({ integer }) => Number(integer));
  const position = selections(operation, module).findLastIndex(([from, to]) => from === low && to === high);
  if (position < 0) return { description: "leave `inrange` out", kind: "hint-loss", edits: [removal] };
  const mark = insert(operation.operands[position + 1]!.typeStart, "inrange ");
  return {
    description: "put `inrange` before the index that selects the range",
    kind: "respelling",
    edits: [removal, mark],
  };
}
