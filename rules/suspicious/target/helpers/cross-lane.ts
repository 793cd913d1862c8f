// Which calls involve other threads of a GPU, and which of them the optimizer could copy.
import { defineModuleAnalysis } from "../../../../src/analysis/analysis.js";
import { callAttribute } from "../../../../src/analysis/calls/call-attributes.js";
import { mayRun } from "../../../../src/analysis/flow/execution.js";
import { calleeHasAttribute } from "../../../../src/analysis/intrinsics/resolve.js";
import { targetOf } from "../../../../src/analysis/target.js";
import type { Body } from "../../../../src/ir/functions.js";
import type { FunctionValue } from "../../../../src/ir/globals.js";
import {
  intrinsicName,
  isCall,
  namedCallee,
  type CallInstruction,
  type CallSite,
} from "../../../../src/ir/instructions.js";
import { allBodies, type Module } from "../../../../src/ir/module.js";
import {
  crossLaneAssembly,
  crossLaneIntrinsic,
  isCrossLaneBuiltin,
} from "../../../../src/llvm/targets/gpu-builtins.js";
import type { Span } from "../../../../src/source/span.js";

/** Before `convergent` existed, `noduplicate` did its job. */
export const marks = ["convergent", "noduplicate"];

export function isMarkedCall(call: CallSite): boolean {
  return marks.some((mark) => callAttribute(call, mark));
}

/** Outside a module for a GPU, a function called `barrier` may be anything. */
export function isBuiltin(module: Module, { name, bodySpan, convention }: FunctionValue): boolean {
  if (bodySpan) return false;
  const { isDevice, triple } = targetOf(module);
  const isForGpu = isDevice || (triple === "" && (convention?.text === "spir_func" || name.text.includes("__spirv_")));
  return isForGpu && isCrossLaneBuiltin(name.text);
}

/** Whether it calls a barrier or the like directly: a builtin, an intrinsic, or one in inline assembly. */
export function isCrossLaneCall(module: Module, call: CallSite): boolean {
  if (call.callee.kind === "asm") return crossLaneAssembly.test(call.callee.asm.template.text);
  const intrinsic = intrinsicName(call);
  if (intrinsic !== undefined) {
    return crossLaneIntrinsic.test(intrinsic) && calleeHasAttribute(module, call, "convergent") === true;
  }
  const callee = namedCallee(call);
  return callee !== undefined && isBuiltin(module, callee);
}

export function callsIn({ blocks }: Body): CallInstruction[] {
  return blocks.flatMap(({ instructions }) => instructions.filter(isCall)).filter(({ damaged }) => !damaged);
}

export interface CallSurvey {
  /** The functions that something calls. */
  readonly called: ReadonlySet<FunctionValue>;
  /** The definitions that come to a cross-lane call, directly or through others. */
  readonly involvingOthers: ReadonlySet<FunctionValue>;
  /** For each function, its first call that is not `convergent`, and that has or may get a branch around it. */
  readonly copyableCalls: ReadonlyMap<FunctionValue, Span>;
}

/** It parses all bodies again, so it is asked only once a mark is found to be missing. */
export const surveyCalls = defineModuleAnalysis((module): CallSurvey => {
  const callers = new Map<FunctionValue, FunctionValue[]>();
  const involvingOthers = new Set<FunctionValue>();
  const unmarked: { caller: FunctionValue; branches: boolean; callee: FunctionValue; span: Span }[] = [];
  for (const body of allBodies(module)) {
    const caller = body.function;
    for (const { call } of callsIn(body).filter((instruction) => mayRun(module, instruction))) {
      if (isCrossLaneCall(module, call)) involvingOthers.add(caller);
      const callee = namedCallee(call);
      if (!callee) continue;
      if (!callers.get(callee)?.push(caller)) callers.set(callee, [caller]);
      const span = { start: call.callee.start, end: call.callee.end };
      if (!isMarkedCall(call)) unmarked.push({ caller, branches: body.blocks.length > 1, callee, span });
    }
  }
  for (const fn of involvingOthers) for (const caller of callers.get(fn) ?? []) involvingOthers.add(caller);
  const copyable = unmarked.filter(({ caller, branches }) => branches || callers.has(caller)).reverse();
  const copyableCalls = new Map(copyable.map(({ callee, span }) => [callee, span]));
  return { called: new Set(callers.keys()), involvingOthers, copyableCalls };
});
