import type { Body } from "../../ir/functions.js";
import { operandsOf } from "../../ir/globals.js";
import type { Module } from "../../ir/module.js";
import { innerValues, type Value } from "../../ir/values.js";
import { defineBodyAnalysis, defineModuleAnalysis } from "../analysis.js";

function withInnerValues(roots: readonly Value[]): ReadonlySet<Value> {
  const values = new Set(roots);
  for (const value of values) for (const inner of innerValues(value)) values.add(inner);
  return values;
}

const heldByGlobals = defineModuleAnalysis((module) => withInnerValues(module.globals.flatMap(operandsOf)));

const heldByInstructions = defineBodyAnalysis(({ blocks }) =>
  withInnerValues(blocks.flatMap(({ instructions }) => instructions.flatMap(({ operands }) => operands))),
);

/** Whether a written value is only mentioned, in metadata or a use-list order, which LLVM does not count as a use. */
export function isOnlyMentioned(value: Value, module: Module, body: Body | undefined): boolean {
  return !(body ? heldByInstructions(body) : heldByGlobals(module)).has(value);
}
