import { defineBodyInModuleAnalysis } from "../../../src/analysis/body-in-module.js";
import { libraryFunction } from "../../../src/analysis/calls/library-calls.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { knownNumber } from "../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../src/analysis/memory/domain/objects.js";
import type { Access } from "../../../src/analysis/memory/events.js";
import { memoryOf } from "../../../src/analysis/memory/memory.js";
import { accessedPointer } from "../../../src/analysis/memory/steps/accesses.js";
import { callsLibrary } from "../../../src/analysis/screens.js";
import { defineRule, when, type Context } from "../../../src/engine/rule.js";
import { findAttribute, type Attribute } from "../../../src/ir/attributes.js";
import { hasFlag } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { remove } from "../../../src/source/edits.js";
import type { Span } from "../../../src/source/span.js";
import { isOwn, onEvents } from "../helpers/evidence.js";
import { forbiddingAttribute } from "../../../src/analysis/calls/memory-promises.js";
import { quoteObject, sceneOfAccess } from "../helpers/places.js";
import { usesOf } from "./helpers/telling-uses.js";

/** Whether a pointer of unknown origin may lead to memory that the function owns, and so may write to. */
const mayOwnMemory = defineBodyInModuleAnalysis((module, body): boolean => {
  const memory = memoryOf(module, body);
  if (!memory.isComplete || memory.slots.some(({ exposedAt }) => exposedAt !== undefined)) return true;
  return memory.eventsOf("call").some(({ instruction }) => instruction.type.kind === "pointer");
});

/** The globals that a body loads and compares. */
const testedGlobals = defineBodyInModuleAnalysis((module, body): ReadonlySet<MemoryObject | undefined> => {
  const isTested = ({ instruction }: Access): boolean =>
    instruction.opcode === "load" && usesOf(instruction).some(({ user }) => user.opcode === "icmp");
  return new Set(
    memoryOf(module, body)
      .eventsOf("access")
      .filter(isTested)
      .map(({ address }) => accessedPointer(address)?.object),
  );
});

/** An atomic store behind a test of the same variable fills a cache with what every call returns, which no caller can tell. */
function fillsCache(module: Module, { instruction, conditions }: Access, object: MemoryObject): boolean {
  return (
    hasFlag(instruction, "atomic") &&
    conditions.branches > 0 &&
    testedGlobals(module, instruction.block.body).has(object)
  );
}

function brokenPromise(module: Module, access: Access, object: MemoryObject): Attribute | undefined {
  const { body } = access.activation;
  const { attributes } = body.function;
  const { kind, definition } = object;
  if (kind === "global") {
    const promise =
      definition?.kind === "variable" && !definition.isConstant && forbiddingAttribute(attributes, ["other"]);
    return promise && !fillsCache(module, access, object) ? promise : undefined;
  }
  if (kind !== "foreign") return undefined;
  if (definition?.kind === "parameter") {
    const own = findAttribute(definition.attributes, "readonly") ?? findAttribute(definition.attributes, "readnone");
    return own ?? forbiddingAttribute(attributes, ["argmem"]);
  }
  const promise = forbiddingAttribute(attributes, ["argmem", "other"]);
  return promise && !mayOwnMemory(module, body) ? promise : undefined;
}

function complain(span: Span, deed: string, promise: Attribute, { report }: Context): void {
  report({
    span,
    message: `${deed}, which \`${promise.name === "memory" ? "memory(...)" : promise.name}\` rules out`,
    related: [{ span: promise, message: "the promise is made here" }],
    notes: ["the optimizer trusts the attribute, and may drop or reorder calls of the function"],
    help: "remove the attribute, or make it allow this write",
    guess: [remove(promise)],
    cause: `${span.start}`,
  });
}

export const forbiddenWrite = defineRule({
  id: "forbidden-write",
  summary: "a function makes no write that its `memory`, `readonly` or `readnone` attribute rules out",
  level: "warn",
  body: onEvents("access", (access, context) => {
    const { writes, address, size } = access;
    if (!writes || address.kind !== "pointer" || !isOwn(access) || knownNumber(size) === 0) return;
    const { object } = address;
    const promise = brokenPromise(context.module, access, object);
    if (!promise) return;
    const { span, subject } = sceneOfAccess(access);
    complain(
      span,
      `${subject} ${object.kind === "global" ? "to" : "through"} ${quoteObject(object, "a pointer")}`,
      promise,
      context,
    );
  }),
  call: when(callsLibrary, (instruction, context) => {
    const { call, block } = instruction;
    if (!libraryFunction(context.module, call)?.stream) return;
    const owner = block.body.function;
    const promise = forbiddingAttribute(owner.attributes, ["argmem", "inaccessiblemem", "other"]);
    if (!promise || !mayRun(context.module, instruction)) return;
    complain(call.callee, `this call makes ${quoteGlobal(owner)} change a stream`, promise, context);
  }),
});
