import { argumentAttribute } from "../../../src/analysis/calls/call-attributes.js";
import { keptBody } from "../../../src/analysis/calls/kept-bodies.js";
import { localUses } from "../../../src/analysis/flow/uses.js";
import { sourceOf } from "../../../src/analysis/memory/domain/facts.js";
import { knownNumber } from "../../../src/analysis/memory/domain/numbers.js";
import type { Call, Return } from "../../../src/analysis/memory/events.js";
import { functionBehind } from "../../../src/analysis/memory/steps/calls.js";
import { isOptimized } from "../../../src/analysis/producer.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { findAttribute, type Attribute, type AttributeList } from "../../../src/ir/attributes.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { intrinsicName, type CallSite, type Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";
import { remove } from "../../../src/source/edits.js";
import { followsTestOf, isEvidence, isOwn, onEvents, together } from "../helpers/evidence.js";
import { nullIsInvalid } from "../helpers/null-validity.js";
import { comesFrom } from "../helpers/places.js";

function promiseIn(attributes: AttributeList, user: Instruction, { type }: Value): Attribute | undefined {
  const promise = findAttribute(attributes, "nonnull");
  if (promise) return promise;
  const implied = findAttribute(attributes, "dereferenceable");
  return implied && nullIsInvalid(user.block.body.function, type) ? implied : undefined;
}

function complain(use: Value, origin: Value | undefined, verb: string, promise: Attribute, { report }: Context): void {
  report({
    span: use,
    message: `null is ${verb} as \`${promise.name}\``,
    related: [{ span: promise, message: "this promises a pointer that is not null" }, ...comesFrom(origin, use)],
    notes: ["the optimizer trusts the attribute, and removes checks for null"],
    help: `remove \`${promise.name}\`, or give a pointer to an object`,
    guess: [remove(promise)],
    cause: `${use.start}`,
  });
}

/** When LLVM splits a coroutine, it puts null for the promise in this call, which makes no code, and leaves `nonnull`. */
const coroutineMarker = "llvm.coro.id";

/** Without `noundef`, null only makes the argument `poison`, which does no harm to a callee that never uses it. */
function isIgnored(module: Module, call: CallSite, callee: FunctionValue | undefined, index: number): boolean {
  const parameter = callee?.bodySpan && callee.parameters[index];
  if (!parameter || ["noundef", "dereferenceable"].some((name) => argumentAttribute(call, index, name, callee)))
    return false;
  return !localUses(keptBody(module, callee)).has(parameter);
}

function checkArguments(event: Call, context: Context): void {
  const { instruction, args, conditions } = event;
  const { call } = instruction;
  if (intrinsicName(call) === coroutineMarker) return;
  for (let index = 0; index < args.length; index++) {
    const fact = args[index]!;
    if (fact.kind !== "null" || knownNumber(fact.offset) !== 0 || !isOwn(event)) continue;
    const argument = call.args[index]!;
    const callee = functionBehind(event.callee);
    const declared = callee?.parameters[index]?.attributes ?? [];
    const promise = promiseIn([...call.argumentAttributes[index]!, ...declared], instruction, argument);
    if (!promise || !isEvidence(context.module, event) || isIgnored(context.module, call, callee, index)) continue;
    if (argument.kind !== "local" || !followsTestOf(fact, conditions))
      complain(argument, fact.source, "passed", promise, context);
  }
}

function checkResult({ instruction: ret, results }: Return, context: Context): void {
  const { body } = ret.block;
  const empty = results.find((result) => result.kind === "null" && knownNumber(result.offset) === 0);
  const operand = ret.operands[0];
  if (!empty || operand?.type.kind !== "pointer" || (results.length > 1 && isOptimized(context.module, body))) return;
  const promise = promiseIn(body.function.returnAttributes, ret, operand);
  if (promise) complain(operand, sourceOf(empty), "returned", promise, context);
}

export const nullAsNonnull = defineRule({
  id: "null-as-nonnull",
  summary: "null is not passed or returned as `nonnull` or `dereferenceable`",
  level: "warn",
  body: together(onEvents("call", checkArguments), onEvents("return", checkResult)),
});
