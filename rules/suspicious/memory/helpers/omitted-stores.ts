// Loads of what one of the paths that have met has not written.
import { libraryFunction } from "../../../../src/analysis/calls/library-calls.js";
import { outcomeOf } from "../../../../src/analysis/calls/returning.js";
import { controlFlow } from "../../../../src/analysis/flow/control-flow.js";
import { loopOf } from "../../../../src/analysis/flow/loops.js";
import type { Use } from "../../../../src/analysis/flow/uses.js";
import type { Conditions, Fork } from "../../../../src/analysis/memory/domain/conditions.js";
import type { Access } from "../../../../src/analysis/memory/events.js";
import { isFromMatureCompiler, isOptimized } from "../../../../src/analysis/producer.js";
import { definitionOf, operationOf } from "../../../../src/analysis/values/definitions.js";
import type { Block } from "../../../../src/ir/functions.js";
import { hasFlag, intrinsicName, type Instruction, type Operation } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { targetBlock, type Value } from "../../../../src/ir/values.js";
import { isOwn } from "../../helpers/evidence.js";
import { buildsOnValue, onlyMoves, usesOf } from "./telling-uses.js";

/** An arm with code of its own is there to be run. What is left over after a row of tests may never happen. */
function hasOwnCode({ to }: Fork): boolean {
  const isWork = (it: Instruction): boolean => it !== to.terminator && !(it.call && intrinsicName(it.call));
  return controlFlow(to.body).predecessors[to.index]!.length === 1 && to.instructions.some(isWork);
}

const deepestOperand = 4;

/** The variables, parameters and results of calls that a condition is worked out from. */
function subjectsOf(condition: Value): Set<unknown> {
  const subjects = new Set<unknown>();
  // A phi may name one value hundreds of times, so each operation is opened once.
  const opened = new Set<Operation>();
  let values = [condition];
  for (let depth = 0; values.length > 0; depth++) {
    values = values.flatMap((value) => {
      const operation = operationOf(value);
      if (!operation || operation.opcode === "alloca" || operation.opcode === "call" || depth === deepestOperand) {
        if (value.kind === "local" || value.kind === "global") subjects.add(definitionOf(value));
        return [];
      }
      if (opened.has(operation)) return [];
      opened.add(operation);
      return operation.operands;
    });
  }
  return subjects;
}

/** Whether a way is the `default` of a `switch`, or the last `else` of a row of tests of one thing. */
function isLeftOver({ from, to }: Fork): boolean {
  const { opcode, operands } = from.terminator!;
  if (opcode === "switch") return targetBlock(operands[1]!) === to;
  const subjects = subjectsOf(operands[0]!);
  const testsTheSame = ({ terminator }: Block): boolean =>
    terminator!.operands.length > 1 && [...subjectsOf(terminator!.operands[0]!)].some((it) => subjects.has(it));
  return targetBlock(operands[2]!) === to && controlFlow(from.body).predecessors[from.index]!.some(testsTheSame);
}

/** Careful code reports the case that cannot happen. */
function complains(fork: Fork): boolean {
  const isReport = (it: Instruction): boolean => it.call !== undefined && usesOf(it).length === 0;
  return fork.to.instructions.some(isReport) && isLeftOver(fork);
}

function isMeantToBeTaken({ branches, earlier }: Conditions, fork: Fork): boolean {
  const { opcode, operands } = fork.from.terminator!;
  // The test of a loop may always pass at first.
  if (branches === earlier!.branches || (opcode !== "br" && opcode !== "switch")) return false;
  if (hasOwnCode(fork)) return !complains(fork);
  if (opcode === "switch") return targetBlock(operands[1]!) !== fork.to;
  // No other test can have settled the only one on the path. In a loop, an earlier turn is relied on.
  return branches === 1 && loopOf(fork.from) === undefined;
}

/** A call for its effect alone may report a failure and stop, and a volatile store may be meant to crash. */
function mayEndRun(module: Module, instruction: Instruction): boolean {
  const { call, type } = instruction;
  return call ? type.kind === "void" && outcomeOf(module, call) === "unknown" : hasFlag(instruction, "volatile");
}

const mostBlocksBetween = 32;

/** Whether control must come to a load, whatever the branches on the way do. */
function leadsOnlyTo(module: Module, { from, to }: Fork, load: Instruction): boolean {
  const mayStop = ({ call }: Instruction): boolean => call !== undefined && outcomeOf(module, call) !== "returns";
  const between = new Set([to]);
  for (const block of between) {
    if (block === load.block) continue;
    const successors = controlFlow(block.body).successors[block.index]!;
    // A loop may never end.
    if (loopOf(block) !== loopOf(from)) return false;
    if (block === from || successors.length === 0 || between.size > mostBlocksBetween) return false;
    for (const next of successors) between.add(next);
  }
  const passed = [...between].flatMap((it) => it.instructions.slice(0, it === load.block ? load.index : undefined));
  return between.has(load.block) && !passed.some(mayStop);
}

/** The way at a branch after which a load finds nothing, if a run can be expected to take it. */
export function omittingFork(module: Module, access: Access): Fork | undefined {
  const { omission, address, activation } = access;
  if (!omission || address.kind !== "pointer" || address.object !== omission.object || !isOwn(access)) return undefined;
  const { conditions } = omission;
  const fork = conditions.fork!;
  // The branch of a callee may be ruled out by what this caller knows.
  if (fork.from.body !== activation.body || isOptimized(module, activation.body)) return undefined;
  const arrives = omission.isRecent || leadsOnlyTo(module, fork, access.instruction);
  if (fork.to !== access.instruction.block && fork.to.instructions.some((it) => mayEndRun(module, it)))
    return undefined;
  return arrives && isMeantToBeTaken(conditions, fork) ? fork : undefined;
}

/** With these, a flag can cancel a value: `isSet & (x > 0)`. */
const masks: ReadonlySet<string> = new Set(["and", "or", "select", "phi"]);

function passesToCall(module: Module, use: Use): boolean {
  const call = use.user.call!;
  if (intrinsicName(call)) return false;
  // One of several arguments may come with another that says whether it is set.
  return !onlyMoves(use) || call.args.length === 1 || libraryFunction(module, call) !== undefined;
}

/** A use in the load's own block that needs the value on every path. */
export function decidingUse(module: Module, load: Instruction): Use | undefined {
  const derived = new Set([load]);
  for (const value of derived) {
    for (const use of usesOf(value)) {
      const { user, index } = use;
      if (user.block !== load.block || buildsOnValue(use) || masks.has(user.opcode)) continue;
      if (user.call) {
        if (passesToCall(module, use)) return use;
      } else if (user.opcode === "ret") {
        // In C, a function may end without a result that its caller does not look at.
        if (!isFromMatureCompiler(module)) return use;
      } else if (user.opcode === "store") {
        if (index === 1 || value.operands.length > 1) return use;
      } else if (user.opcode === "load" || user === user.block.terminator) {
        return use;
      } else {
        derived.add(user);
      }
    }
  }
  return undefined;
}
