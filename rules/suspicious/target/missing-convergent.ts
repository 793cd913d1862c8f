import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { callAttribute } from "../../../src/analysis/calls/call-attributes.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { calleeHasAttribute } from "../../../src/analysis/intrinsics/resolve.js";
import { targetOf } from "../../../src/analysis/target.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { intrinsicName, isCall, namedCallee, type CallInstruction } from "../../../src/ir/instructions.js";
import { allBodies, type Module } from "../../../src/ir/module.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { isCrossLaneBuiltin } from "../../../src/llvm/targets/gpu-builtins.js";
import type { Span } from "../../../src/source/span.js";
import { addFunctionAttribute } from "../../shared/add-attribute.js";

/**
 * The functions that are called where a branch may come to stand before the call: anywhere but in a function of one
 * block that nothing calls, which is how a kernel without branches looks. It parses all bodies again.
 */
const calledNearBranches = defineModuleAnalysis((module): ReadonlyMap<FunctionValue, Span> => {
  const called = new Set<FunctionValue>();
  const unmarkedCalls: { caller: FunctionValue; branches: boolean; callee: FunctionValue; span: Span }[] = [];
  for (const { blocks, function: caller } of allBodies(module)) {
    for (const instruction of blocks.flatMap(({ instructions }) => instructions)) {
      const { call } = instruction;
      const callee = call && namedCallee(call);
      if (!callee) continue;
      called.add(callee);
      // Before `convergent` existed, `noduplicate` did its job.
      if (callAttribute(call, "convergent") || callAttribute(call, "noduplicate") || !mayRun(module, instruction))
        continue;
      const span = { start: call.callee.start, end: call.callee.end };
      unmarkedCalls.push({ caller, branches: blocks.length > 1, callee, span });
    }
  }
  const exposed = unmarkedCalls.filter(({ caller, branches }) => branches || called.has(caller));
  return new Map(exposed.reverse().map(({ callee, span }) => [callee, span]));
});

function isMarked({ attributes }: FunctionValue): boolean {
  return hasAttribute(attributes, "convergent") || hasAttribute(attributes, "noduplicate");
}

/** In a module for no particular target, a function called `barrier` may be anything. */
function isBuiltin(module: Module, { name, bodySpan }: FunctionValue): boolean {
  const { isDevice, triple } = targetOf(module);
  const mayBeForGpu = isDevice || (triple === "" && /^_Z\d+__spirv|^__spirv|^__sync[tw]/.test(name.text));
  return mayBeForGpu && !bodySpan && isCrossLaneBuiltin(name.text);
}

function isCrossLaneCall(module: Module, { call }: CallInstruction): boolean {
  const intrinsic = intrinsicName(call);
  if (intrinsic === undefined) {
    const callee = namedCallee(call);
    return callee !== undefined && isBuiltin(module, callee);
  }
  // Some intrinsics are `convergent` only so that they stay in their place, and involve no other thread.
  const involvesOthers = /barrier|\.bar\.|shfl|vote|ballot|match|redux|lane|swizzle|permute|dpp|wave\.(red|act|a[ln])/;
  return involvesOthers.test(intrinsic) && calleeHasAttribute(module, call, "convergent") === true;
}

function reportUnmarked(
  fn: FunctionValue,
  message: string,
  inner: Span | undefined,
  { module, report }: Context,
): void {
  const call = calledNearBranches(module).get(fn);
  if (!call) return;
  report({
    span: fn.nameSpan,
    message,
    related: [
      ...(inner ? [{ span: inner, message: "this involves other threads" }] : []),
      { span: call, message: "the optimizer may copy this call into the arms of a branch" },
    ],
    help: "write `convergent` after the parameters",
    cause: String(fn.start),
    fix: addFunctionAttribute(module, fn, "convergent"),
  });
}

export const missingConvergent = defineRule({
  id: "missing-convergent",
  summary: "a GPU barrier, and a function that calls one, is `convergent`",
  level: "warn",
  function(fn, context) {
    if (!isBuiltin(context.module, fn) || isMarked(fn)) return;
    reportUnmarked(fn, `${quoteGlobal(fn)} involves other threads, but is not \`convergent\``, undefined, context);
  },
  body({ function: fn, blocks }, context) {
    const { module } = context;
    // A function that is always inlined is gone before the passes that copy code run.
    if (!targetOf(module).isDevice || isMarked(fn) || hasAttribute(fn.attributes, "alwaysinline")) return;
    if (fn.convention?.text.endsWith("_kernel")) return;
    const inner = blocks
      .flatMap(({ instructions }) => instructions.filter(isCall))
      .find((call) => !call.damaged && isCrossLaneCall(module, call) && mayRun(module, call));
    if (!inner) return;
    const message = `${quoteGlobal(fn)} calls a function that involves other threads, but is not \`convergent\``;
    reportUnmarked(fn, message, inner.call.callee, context);
  },
});
