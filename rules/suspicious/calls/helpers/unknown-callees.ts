// Calls through a pointer that may be one of several functions.
import { defineModuleAnalysis } from "../../../../src/analysis/analysis.js";
import { keptBodies } from "../../../../src/analysis/calls/kept-bodies.js";
import type { Call } from "../../../../src/analysis/memory/events.js";
import { functionsBehind } from "../../../../src/analysis/memory/steps/calls.js";
import { isEntry } from "../../../../src/analysis/memory/walk/machine.js";
import { definitionOf } from "../../../../src/analysis/values/definitions.js";
import { addressedFunctions, isWholeProgram } from "../../../../src/analysis/values/whole-program.js";
import type { FunctionValue } from "../../../../src/ir/globals.js";
import type { CallSite, Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import type { Type } from "../../../../src/ir/types.js";
import { ownMoment } from "../../helpers/evidence.js";
import { loadBehind, storesToMember, storesToPlace } from "../../helpers/stores-to-places.js";
import { signatureDifference } from "./signatures.js";

/** One call through a pointer for each type that the module has such a call of. It reads every body. */
const indirectCalls = defineModuleAnalysis((module): readonly CallSite[] => {
  const calls = new Map<Type, CallSite>();
  for (const { blocks } of keptBodies(module)) {
    for (const { call } of blocks.flatMap(({ instructions }) => instructions))
      if (call?.callee.kind === "local") calls.set(call.functionType, call);
  }
  return [...calls.values()];
});

/** A function that stands for those that a call may enter and does not fit. */
export interface Misfit {
  readonly callee: FunctionValue;
  /** How the call comes to it. */
  readonly note: string;
}

/** A call that every run of a whole program comes to must fit some function whose address the program takes. */
function misfitInProgram(module: Module, event: Call): Misfit | undefined {
  const { callee, conditions, instruction } = event;
  if (callee.kind !== "pointer" || callee.object.kind !== "foreign" || conditions.branches > 0) return undefined;
  if (!isEntry(module, ownMoment(event).activation.body) || !isWholeProgram(module)) return undefined;
  const candidates = addressedFunctions(module);
  const { call } = instruction;
  if (candidates.length === 0 || candidates.some((it) => !signatureDifference(module, call, it))) return undefined;
  const nearest =
    candidates.find(({ valueType }) => valueType.parameters.length === call.args.length) ?? candidates[0]!;
  return { callee: nearest, note: "no function whose address the program takes has the type of this call" };
}

function misfitAmong(
  module: Module,
  call: CallSite,
  load: Instruction,
  stores: readonly Instruction[],
): Misfit | undefined {
  let first: FunctionValue | undefined;
  for (const { operands } of stores) {
    if (operands[0]!.kind === "null") continue;
    const stored = definitionOf(operands[0]!);
    if (stored?.kind !== "function" || !signatureDifference(module, call, stored)) return undefined;
    first ??= stored;
  }
  if (!first) return undefined;
  // Closures of every type may share a struct: an initializer or a copy may put one there that fits, and a runtime has
  // calls also for the types that this program lacks.
  const isShared =
    storesToMember(module, load) !== undefined &&
    (addressedFunctions(module).some((other) => !signatureDifference(module, call, other)) ||
      indirectCalls(module).some((other) => !signatureDifference(module, other, first)));
  return isShared
    ? undefined
    : { callee: first, note: "no function that the module stores in that place has the type of this call" };
}

/** By the stores to a place and the type of a call, since thousands of calls may ask about thousands of stores. */
const knownMisfits = defineModuleAnalysis(() => new Map<readonly Instruction[], Map<string, Misfit | undefined>>());

/** A call of what a global or a member holds, if the module stores only named functions there. */
function misfitInPlace(module: Module, { callee, conditions, instruction: { call } }: Call): Misfit | undefined {
  const load = conditions.branches === 0 ? loadBehind(callee) : undefined;
  const stores = load && storesToPlace(module, load);
  if (!stores) return undefined;
  const known = knownMisfits(module).get(stores) ?? new Map<string, Misfit | undefined>();
  const key = `${call.functionType.id} ${call.args.length}`;
  if (!known.has(key)) knownMisfits(module).set(stores, known.set(key, misfitAmong(module, call, load, stores)));
  return known.get(key);
}

export function misfitOf(module: Module, event: Call): Misfit | undefined {
  const { call } = event.instruction;
  const targets = functionsBehind(event.callee);
  if (targets.length === 0) return misfitInPlace(module, event) ?? misfitInProgram(module, event);
  // A table may hold functions of several types, some of which are never called.
  if (targets.some((target) => !signatureDifference(module, call, target))) return undefined;
  return { callee: targets[0]!, note: "none of the functions that the pointer may be has the type of this call" };
}
