import type { FunctionValue, GlobalValue } from "../../ir/globals.js";
import type { CallSite } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { findDeallocator, type Deallocator } from "../../llvm/deallocators.js";
import { defineModuleAnalysis } from "../analysis.js";
import { knownCallee } from "./known-callee.js";

/** A function that the module defines itself is not the library's. */
export const declaredDeallocators = defineModuleAnalysis((module): ReadonlyMap<GlobalValue, Deallocator> => {
  const found = new Map<FunctionValue, Deallocator>();
  for (const global of module.globals) {
    if (global.kind !== "function" || global.bodySpan) continue;
    const kind = findDeallocator(global.name.text);
    if (kind) found.set(global, kind);
  }
  return found;
});

export function deallocatorOf(module: Module, call: CallSite): Deallocator | undefined {
  const callee = call.args[0]?.type.kind === "pointer" ? knownCallee(module, call) : undefined;
  return callee && declaredDeallocators(module).get(callee);
}
