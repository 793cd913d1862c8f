// Whether a call comes back. Rules ask only about a likely fault, since the answer may take other bodies.
import type { FunctionValue } from "../../ir/globals.js";
import { intrinsicName, type CallSite } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { defineModuleAnalysis } from "../analysis.js";
import { mayRun } from "../flow/execution.js";
import { neverReturns } from "../flow/halting.js";
import { hasFinalBody } from "../values/linkage.js";
import { callAttribute } from "./call-attributes.js";
import { knownCallee } from "./known-callee.js";
import { libraryFunction } from "./library-calls.js";

/** `may-stop`: a way to exit, throw or hang is in sight. `unknown`: code is run that the module does not show. */
export type Outcome = "returns" | "unknown" | "may-stop";

const maxFunctionsVisited = 16;

/** The outcome, or else the definition that decides it. */
function outcomeOrDefinition(module: Module, call: CallSite): Outcome | FunctionValue {
  if (neverReturns(module, call)) return "may-stop";
  if (intrinsicName(call) || libraryFunction(module, call)) return "returns";
  if (callAttribute(call, "willreturn") && callAttribute(call, "nounwind")) return "returns";
  const callee = knownCallee(module, call);
  return callee && hasFinalBody(module, callee) ? callee : "unknown";
}

const knownCalls = defineModuleAnalysis(() => new Map<FunctionValue, readonly (Outcome | FunctionValue)[]>());

function outcomesOfCalls(module: Module, definition: FunctionValue): readonly (Outcome | FunctionValue)[] {
  let calls = knownCalls(module).get(definition);
  if (!calls) {
    const running = module
      .parseBody(definition)
      .blocks.flatMap(({ instructions }) => instructions.filter((it) => mayRun(module, it)));
    const found = new Set(running.flatMap(({ call }) => (call ? outcomeOrDefinition(module, call) : [])));
    if (!running.some(({ opcode }) => opcode === "ret") || found.size > maxFunctionsVisited) calls = ["may-stop"];
    knownCalls(module).set(definition, (calls ??= [...found]));
  }
  return calls;
}

export function outcomeOf(module: Module, call: CallSite): Outcome {
  const reached = new Set([outcomeOrDefinition(module, call)]);
  for (const next of reached) {
    if (next === "may-stop" || reached.size > maxFunctionsVisited) return "may-stop";
    if (typeof next !== "string") for (const inner of outcomesOfCalls(module, next)) reached.add(inner);
  }
  return reached.has("unknown") ? "unknown" : "returns";
}
