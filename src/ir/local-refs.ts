import type { Body } from "./functions.js";
import type { Instruction } from "./instructions.js";
import type { Metadata } from "./metadata.js";
import { innerValues, type LocalRef, type Value } from "./values.js";

function* inValue(value: Value): Generator<LocalRef> {
  if (value.kind === "local") yield value;
  else if (value.kind === "metadata") yield* inMetadata([value.metadata]);
  else for (const inner of innerValues(value)) yield* inValue(inner);
}

function* inMetadata(operands: readonly Metadata[]): Generator<LocalRef> {
  for (const operand of operands) {
    if (operand.kind === "value") yield* inValue(operand.value);
    else if (operand.kind === "node" && operand.node.id < 0) yield* inMetadata(operand.node.operands);
  }
}

/** Every `%` name that a body uses as a value or label, also inside metadata, with the instruction it belongs to. */
export function* localRefs(body: Body): Generator<readonly [LocalRef, Instruction | undefined]> {
  for (const { instructions } of body.blocks) {
    for (const user of instructions) {
      for (const { operands } of user.records) for (const ref of inMetadata(operands)) yield [ref, user];
      for (const operand of user.operands) for (const ref of inValue(operand)) yield [ref, user];
    }
  }
  for (const { operands } of body.strayRecords) for (const ref of inMetadata(operands)) yield [ref, undefined];
  for (const { value } of body.useListOrders) for (const ref of inValue(value)) yield [ref, undefined];
}
