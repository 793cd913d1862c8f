import { isMeantToRun, mayRun } from "../../../src/analysis/flow/execution.js";
import { stackObject } from "../../../src/analysis/memory/memory-objects.js";
import { returnedValues } from "../../../src/analysis/flow/returned-values.js";
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { operationOf } from "../../../src/analysis/memory/tracer.js";
import { defineRule } from "../../../src/engine/rule.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import type { Module } from "../../../src/ir/module.js";
import { isAggregate } from "../../../src/ir/types.js";
import type { Value } from "../../../src/ir/values.js";
import { definedHere, quoteName } from "../helpers/places.js";

const maxMembers = 8;

/** The slot that a pointer, or a member of a struct built with `insertvalue`, points into. */
function stackOrigin(module: Module, returned: Value): Value | undefined {
  const tracer = tracerOf(module);
  const overwritten = new Set<bigint | undefined>();
  let value = returned;
  for (let step = 0; step < maxMembers; step++) {
    const operation = isAggregate(value.type) ? operationOf(tracer.value(value)) : undefined;
    const inserts = operation?.opcode === "insertvalue";
    const member = inserts ? operation.details.indices[0]!.integer : undefined;
    const origin = tracer.origin(inserts ? operation.operands[1]! : value);
    if (!overwritten.has(member) && stackObject(origin)) return origin;
    if (!inserts) break;
    overwritten.add(member);
    value = operation.operands[0]!;
  }
  return undefined;
}

export const returnedStackAddress = defineRule({
  id: "returned-stack-address",
  summary: "a function returns no pointer into its own stack",
  level: "warn",
  instruction: {
    ret(ret, { module, report }) {
      const operand = ret.operands[0];
      if (operand?.kind !== "local" || (operand.type.kind !== "pointer" && !isAggregate(operand.type))) return;
      for (const { value, when } of returnedValues(module, ret)) {
        const origin = stackOrigin(module, value);
        // The slots of a coroutine move to its frame, which outlives the call.
        if (!origin || hasAttribute(ret.block.body.function.attributes, "presplitcoroutine")) continue;
        if (!mayRun(module, ret) || (when !== ret && !isMeantToRun(module, when))) continue;
        return report({
          span: operand,
          message: `this returns the address of ${quoteName(origin, "a slot")}, which is gone once the function returns`,
          related: [
            ...definedHere(origin, "it is on this function's stack"),
            ...(value === operand ? [] : [{ span: value, message: "it becomes the result here" }]),
          ],
          help: "let the caller pass the memory in, or take it from the heap",
        });
      }
    },
  },
});
