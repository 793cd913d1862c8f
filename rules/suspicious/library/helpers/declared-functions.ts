import type { FunctionValue } from "../../../../src/ir/globals.js";
import type { Module } from "../../../../src/ir/module.js";

/** Those of the named functions that the module declares and leaves to the library. */
export function declaredAmong(module: Module, names: ReadonlySet<string>): Set<FunctionValue> {
  const declared = new Set<FunctionValue>();
  for (const name of names) {
    const global = module.findGlobal(name);
    if (global?.kind === "function" && !global.bodySpan && !global.damaged) declared.add(global);
  }
  return declared;
}
