import { NodeObject } from "../syntax/objects/metadata-objects.js";

/** Runs `work`, and counts how often it looks into a metadata node. A walk over nodes takes a read for each step. */
export function countNodeReads<Result>(work: () => Result): { result: Result; reads: number } {
  const { prototype } = NodeObject;
  const originals = Object.getOwnPropertyDescriptors(prototype);
  let reads = 0;
  const counted = (read: (...args: never[]) => unknown) =>
    function (this: NodeObject, ...args: never[]): unknown {
      reads++;
      return read.apply(this, args);
    };
  Object.defineProperties(prototype, {
    operands: { get: counted(originals.operands.get!) },
    field: { value: counted(originals.field.value!) },
    fieldNode: { value: counted(originals.fieldNode.value!) },
  });
  try {
    return { result: work(), reads };
  } finally {
    Object.defineProperties(prototype, originals);
  }
}
