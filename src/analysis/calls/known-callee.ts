import type { FunctionValue } from "../../ir/globals.js";
import { namedCallee, type CallSite } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { tracerOf } from "../memory/stack-slots.js";
import { isInterposable } from "../values/linkage.js";

/** The function that a call certainly enters, also through casts, aliases and stack slots. */
export function knownCallee(module: Module, call: CallSite): FunctionValue | undefined {
  let callee = namedCallee(call);
  if (!callee) {
    const value = tracerOf(module).value(call.callee);
    callee = value.kind === "global" && value.target?.kind === "function" ? value.target : undefined;
  }
  return callee?.damaged ? undefined : callee;
}

/** Whether the body in this module is the one that runs. */
export function hasFinalBody(module: Module, callee: FunctionValue): boolean {
  return (
    callee.bodySpan !== undefined && callee.linkage?.text !== "available_externally" && !isInterposable(callee, module)
  );
}
