// Which calls may end in a `longjmp`.
import { defineModuleAnalysis } from "../../../../src/analysis/analysis.js";
import type { FunctionValue } from "../../../../src/ir/globals.js";
import { namedCallee, type CallSite } from "../../../../src/ir/instructions.js";
import { allBodies, type Module } from "../../../../src/ir/module.js";
import { findLibraryFunction, jumpingBack, returningTwice } from "../../../../src/llvm/c-library.js";
import { findPrototype } from "../../../../src/llvm/targets/c-prototypes.js";

/** For a call that does not name a definition. Code that the module does not show may jump, unless it is the C library. */
function mayJumpOutside(call: CallSite): boolean {
  const name = namedCallee(call)?.name;
  if (!name) return call.callee.kind === "local";
  if (jumpingBack.has(name.text)) return true;
  return (
    !name.isReserved && !findLibraryFunction(name.text) && !findPrototype(name.text) && !returningTwice.has(name.text)
  );
}

/** It parses every body, so it is asked only when all else points to a fault. */
const jumpingDefinitions = defineModuleAnalysis((module): ReadonlySet<FunctionValue> => {
  const jumping = new Set<FunctionValue>();
  const callers = new Map<FunctionValue, Set<FunctionValue>>();
  for (const body of allBodies(module)) {
    for (const { call } of body.blocks.flatMap(({ instructions }) => instructions)) {
      const callee = call && namedCallee(call);
      if (callee?.bodySpan) callers.set(callee, (callers.get(callee) ?? new Set()).add(body.function));
      else if (call && mayJumpOutside(call)) jumping.add(body.function);
    }
  }
  for (const callee of jumping) for (const caller of callers.get(callee) ?? []) jumping.add(caller);
  return jumping;
});

export function mayJump(module: Module, call: CallSite): boolean {
  const callee = namedCallee(call);
  return callee?.bodySpan ? jumpingDefinitions(module).has(callee) : mayJumpOutside(call);
}
