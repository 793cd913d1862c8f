import { mayRun } from "../../../src/analysis/flow/execution.js";
import { targetOf } from "../../../src/analysis/target.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import type { Body } from "../../../src/ir/functions.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { namedCallee, type CallSite } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { insert } from "../../../src/source/edits.js";
import type { Span } from "../../../src/source/span.js";
import { addFunctionAttribute } from "../../shared/add-attribute.js";
import { callsIn, isBuiltin, isCrossLaneCall, isMarkedCall, marks, surveyCalls } from "./helpers/cross-lane.js";

function isMarked({ attributes }: FunctionValue): boolean {
  return marks.some((mark) => hasAttribute(attributes, mark));
}

function isKernel({ convention }: FunctionValue): boolean {
  return convention?.text.endsWith("_kernel") ?? false;
}

/** @param inner the call that makes a definition involve other threads */
function reportUnmarked(fn: FunctionValue, inner: Span | undefined, { module, report }: Context): void {
  const call = surveyCalls(module).copyableCalls.get(fn);
  if (!call) return;
  report({
    span: fn.nameSpan,
    message: `${quoteGlobal(fn)} ${inner ? "calls a function that involves" : "involves"} other threads, but is not \`convergent\``,
    related: [
      ...(inner ? [{ span: inner, message: "this involves other threads" }] : []),
      { span: call, message: "the optimizer may copy this call into the arms of a branch" },
    ],
    help: "write `convergent` after the parameters",
    fix: addFunctionAttribute(module, fn, "convergent"),
  });
}

/** A wrapper that lacks the mark is reported itself, and its callers only once it has it. */
function involvesOthers(module: Module, call: CallSite): boolean {
  const callee = namedCallee(call);
  if (!callee?.bodySpan) return isCrossLaneCall(module, call);
  return isMarkedCall(call) && surveyCalls(module).involvingOthers.has(callee);
}

function checkWrapper(body: Body, context: Context): void {
  const { module } = context;
  const fn = body.function;
  // A function that is always inlined is gone before the passes that copy code run.
  if (isMarked(fn) || isKernel(fn) || hasAttribute(fn.attributes, "alwaysinline")) return;
  const inner = callsIn(body).find((it) => involvesOthers(module, it.call) && mayRun(module, it));
  if (inner) reportUnmarked(fn, inner.call.callee, context);
}

export const missingConvergent = defineRule({
  id: "missing-convergent",
  summary: "a GPU barrier, and a function that calls one, is `convergent`",
  level: "warn",
  function(fn, context) {
    if (isBuiltin(context.module, fn) && !isMarked(fn)) reportUnmarked(fn, undefined, context);
  },
  body(body, context) {
    if (targetOf(context.module).isDevice) checkWrapper(body, context);
  },
  call(instruction, { module, report }) {
    const { call, block } = instruction;
    if (call.callee.kind !== "asm" || !targetOf(module).isDevice || !isCrossLaneCall(module, call)) return;
    if (isMarkedCall(call) || !mayRun(module, instruction)) return;
    if (block.body.blocks.length === 1 && !surveyCalls(module).called.has(block.body.function)) return;
    const isLast = instruction.opcode === "call" && call.bundles.length + instruction.attachments.length === 0;
    report({
      span: call.callee.asm.template,
      message: "this assembly involves other threads, but its call is not `convergent`",
      help: "write `convergent` after the arguments",
      guess: isLast ? [insert(instruction.end, " convergent")] : undefined,
    });
  },
});
