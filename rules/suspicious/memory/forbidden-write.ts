import { memoryAccesses } from "../../../src/analysis/memory/accesses.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { libraryFunction } from "../../../src/analysis/calls/library-calls.js";
import { stackObject } from "../../../src/analysis/memory/memory-objects.js";
import { callsLibrary } from "../../../src/analysis/screens.js";
import { stackSlots } from "../../../src/analysis/memory/stack-slots.js";
import { definitionOf } from "../../../src/analysis/memory/tracer.js";
import { defineRule, when, type Context } from "../../../src/engine/rule.js";
import { findAttribute, hasAttribute, type Attribute } from "../../../src/ir/attributes.js";
import type { Body } from "../../../src/ir/functions.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import type { Span } from "../../../src/source/span.js";
import { defineBodyInModuleAnalysis } from "../../../src/analysis/body-in-module.js";
import { forbiddingAttribute } from "../helpers/memory-promises.js";
import { describeAccess, quoteName } from "../helpers/places.js";

/** Whether a pointer of unknown origin may lead to memory that the function owns, and so may write to. */
const mayOwnMemory = defineBodyInModuleAnalysis((module, body): boolean => {
  if (body.function.parameters.some(({ attributes }) => hasAttribute(attributes, "byval"))) return true;
  const slots = stackSlots(module, body);
  return body.blocks.some(({ instructions }) =>
    instructions.some((it) =>
      it.opcode === "alloca"
        ? slots.get(it)?.escapes.length !== 0
        : it.call !== undefined && it.type.kind === "pointer",
    ),
  );
});

function brokenPromise(module: Module, body: Body, origin: Value): Attribute | undefined {
  const { attributes } = body.function;
  const object = definitionOf(origin);
  if (!object || stackObject(origin)) return undefined;
  if (object.kind === "parameter") {
    const own = findAttribute(object.attributes, "readonly") ?? findAttribute(object.attributes, "readnone");
    return own ?? forbiddingAttribute(attributes, ["argmem"]);
  }
  if (object.kind === "variable") return object.isConstant ? undefined : forbiddingAttribute(attributes, ["other"]);
  const promise = object.kind === "instruction" ? forbiddingAttribute(attributes, ["argmem", "other"]) : undefined;
  return promise && !mayOwnMemory(module, body) ? promise : undefined;
}

function complain(span: Span, deed: string, promise: Attribute, { report }: Context): void {
  report({
    span,
    message: `${deed}, which \`${promise.name === "memory" ? "memory(...)" : promise.name}\` rules out`,
    related: [{ span: promise, message: "the promise is made here" }],
    notes: ["the optimizer trusts the attribute, and may drop or reorder calls of the function"],
    help: "remove the attribute, or make it allow this write",
  });
}

export const forbiddenWrite = defineRule({
  id: "forbidden-write",
  summary: "a function makes no write that its `memory`, `readonly` or `readnone` attribute rules out",
  level: "warn",
  body(body, context) {
    const { module } = context;
    for (const access of memoryAccesses(module, body)) {
      const { origin, pointer, instruction } = access;
      const promise = access.writes && brokenPromise(module, body, origin);
      if (!promise || !mayRun(module, instruction)) continue;
      const deed = `${describeAccess(access)} ${origin.kind === "global" ? "to" : "through"} ${quoteName(origin, "a pointer")}`;
      complain(pointer, deed, promise, context);
    }
  },
  call: when(callsLibrary, (instruction, context) => {
    const { call, block } = instruction;
    if (!libraryFunction(context.module, call)?.stream) return;
    const owner = block.body.function;
    const promise = forbiddingAttribute(owner.attributes, ["argmem", "inaccessiblemem", "other"]);
    if (!promise || !mayRun(context.module, instruction)) return;
    complain(call.callee, `this call makes ${quoteGlobal(owner)} change a stream`, promise, context);
  }),
});
