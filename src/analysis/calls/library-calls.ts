import type { FunctionValue } from "../../ir/globals.js";
import type { CallSite } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import type { Name } from "../../ir/names.js";
import { everydayNames, findLibraryFunction, type LibraryFunction } from "../../llvm/c-library.js";
import { findPrototype } from "../../llvm/targets/c-prototypes.js";
import { defineModuleAnalysis } from "../analysis.js";

const knownNames = defineModuleAnalysis(() => new Map<Name, LibraryFunction | null>());

/** A language's own runtime may have a `read` or a `write` with other parameters. */
function isNamesake({ name, valueType: { parameters } }: FunctionValue): boolean {
  return everydayNames.has(name.text) && findPrototype(name.text)?.parameters.length !== parameters.length;
}

/** What a call does, if it names a library function. A function that the module defines itself is not one. */
export function libraryFunction(module: Module, call: CallSite): LibraryFunction | undefined {
  const { callee: written } = call;
  const isCast = written.kind === "expression" && written.operation.opcode === "bitcast";
  const callee = isCast ? written.operation.operands[0]! : written;
  if (callee.kind !== "global") return undefined;
  const { target, name } = callee;
  if (target && (target.kind !== "function" || target.bodySpan)) return undefined;
  const known = knownNames(module);
  let found = known.get(name);
  if (found === undefined) {
    found = target && isNamesake(target) ? null : (findLibraryFunction(name.text) ?? null);
    known.set(name, found);
  }
  return found ?? undefined;
}
