import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Operation } from "../../src/ir/instructions.js";
import { scalarOf } from "../../src/ir/types.js";
import { typedSpan } from "../../src/ir/values.js";
import { quoteType } from "../../src/ir/wording.js";
import { hasFaultyPart, isReportedValue } from "./helpers/reporting.js";

function checkPointee({ opcode, operands, statedType }: Operation, context: Context): void {
  if (!context.types.typedPointers) return;
  const [address, value] = opcode === "store" ? [operands[1]!, operands[0]] : [operands[0]!, operands[1]];
  const pointer = opcode === "getelementptr" ? scalarOf(address.type) : address.type;
  const { type } = statedType ?? value!;
  if (pointer.kind !== "pointer" || !pointer.pointee || pointer.pointee === type) return;
  if (type.kind === "void" || hasFaultyPart(type, context) || hasFaultyPart(pointer, context)) return;
  if (!statedType && isReportedValue(value!, context)) return;
  context.report({
    span: statedType ?? typedSpan(value!),
    message: `this \`${opcode}\` works on ${quoteType(type)}, but its address points to ${quoteType(pointer.pointee)}`,
    related: [{ span: typedSpan(address), message: "the address" }],
    help: `correct the type, or \`bitcast\` the address to ${quoteType(context.types.pointerTo(type, pointer.addressSpace))}`,
  });
}

export const pointeeType = defineRule({
  id: "pointee-type",
  summary: "with typed pointers, memory is accessed as the type that its address points to",
  operation: {
    load: checkPointee,
    store: checkPointee,
    getelementptr: checkPointee,
    cmpxchg: checkPointee,
    atomicrmw: checkPointee,
  },
});
