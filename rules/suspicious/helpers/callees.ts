// What the rules that compare a call with its callee share.
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { namedCallee, type CallSite } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";

/** The function that a call certainly enters, also through casts, aliases and stack slots. */
export function knownCallee(module: Module, call: CallSite): FunctionValue | undefined {
  let callee = namedCallee(call);
  if (!callee) {
    const value = tracerOf(module).value(call.callee);
    callee = value.kind === "global" && value.target?.kind === "function" ? value.target : undefined;
  }
  return callee?.damaged ? undefined : callee;
}

/** Calls of intrinsics have rules of their own, and no convention or ABI. */
export function isIntrinsic(callee: FunctionValue): boolean {
  return callee.name.isReserved;
}
