// What follows if a module is all that there is of its program.
import { isDeclaration, operandsOf, type FunctionValue, type GlobalValue } from "../../ir/globals.js";
import { innerValues, type Value } from "../../ir/values.js";
import { findLibraryFunction } from "../../llvm/c-library.js";
import { defineModuleAnalysis } from "../analysis.js";
import { keptBodies } from "../calls/kept-bodies.js";

function leadsOutside(global: GlobalValue): boolean {
  if (global.kind !== "function") return global.kind !== "variable" || isDeclaration(global);
  return isDeclaration(global) && !global.name.isReserved && !findLibraryFunction(global.name.text);
}

/** It has a `main`, and needs nothing but the C library. So no other code can run that knows its names. */
export const isWholeProgram = defineModuleAnalysis((module): boolean => {
  const main = module.findGlobal("main");
  if (main?.kind !== "function" || isDeclaration(main) || module.syntaxFaults.length > 0) return false;
  return !module.isFragment && !module.globals.some(leadsOutside);
});

/** The functions that a module names other than to call them. It reads every body. */
export const addressedFunctions = defineModuleAnalysis((module): readonly FunctionValue[] => {
  const addressed = new Set<FunctionValue>();
  const add = (value: Value): void => {
    if (value.kind !== "global") innerValues(value).forEach(add);
    else if (value.target?.kind === "function") addressed.add(value.target);
  };
  for (const global of module.globals) operandsOf(global).forEach(add);
  for (const { blocks } of keptBodies(module)) {
    for (const { call, operands } of blocks.flatMap(({ instructions }) => instructions))
      operands.slice(call?.callee.kind === "global" ? 1 : 0).forEach(add);
  }
  return [...addressed];
});
