// A call is carried out by its row in the C library, by a walk of the callee or by its summary, or taken to do anything.
import type { Body } from "../../../ir/functions.js";
import type { FunctionValue } from "../../../ir/globals.js";
import type { CallInstruction } from "../../../ir/instructions.js";
import { keptBody } from "../../calls/kept-bodies.js";
import { libraryFunction } from "../../calls/library-calls.js";
import { neverReturns } from "../../flow/halting.js";
import { unknown, type Fact } from "../domain/facts.js";
import { parameterFact } from "../steps/allocation.js";
import { callIntrinsic, callUnknown, functionBehind } from "../steps/calls.js";
import { fitsRow, LibraryCall } from "../steps/library.js";
import { applySummary } from "../summaries/apply.js";
import { calleeSteps, parameterCopies } from "./callees.js";
import { Frame } from "./frame.js";
import type { Machine } from "./machine.js";
import { scheduleOf } from "./schedule.js";
import { Walk } from "./walk.js";

/** The walk recurses over calls. */
const deepestCall = 64;
/** The share of the spare steps that a recursion may take. */
const shareOfRecursion = 1 / 2;

function activationOf({ frame }: Machine, callee: FunctionValue): Frame | undefined {
  let active: Frame | undefined = frame;
  while (active && active.body.function !== callee) active = active.parent;
  return active;
}

function fitsCallee({ call }: CallInstruction, callee: FunctionValue): boolean {
  return call.functionType === callee.valueType && call.args.length >= callee.parameters.length;
}

function bodyToFollow(
  machine: Machine,
  instruction: CallInstruction,
  callee: FunctionValue,
  args: readonly Fact[],
): Body | undefined {
  const { module, frame, state } = machine;
  const spare = machine.spareAt(state);
  if (!machine.followsCalls || !callee.bodySpan || spare <= 0 || frame.depth === deepestCall) return undefined;
  if (!fitsCallee(instruction, callee) || args.length > callee.parameters.length) return undefined;
  // A recursion is followed for as long as each of its branches is known.
  const earlier = activationOf(machine, callee);
  if (earlier && (earlier.caller?.conditions.length ?? -1) < state.conditions.length) return undefined;
  return calleeSteps(module, callee) <= spare ? keptBody(module, callee) : undefined;
}

function isUnwritten({ kind }: Fact): boolean {
  return kind === "unwritten";
}

function follow(machine: Machine, instruction: CallInstruction, body: Body, given: readonly Fact[]): Fact | undefined {
  const { frame: parent, budget } = machine;
  const earlier = activationOf(machine, body.function);
  const startsRecursion = earlier !== undefined && !earlier.isRecursive;
  const args = new Array<Fact>(given.length);
  machine.frame = new Frame(body, scheduleOf(body), args, machine.moment(instruction), parent, earlier !== undefined);
  for (let at = 0; at < args.length; at++) args[at] = parameterFact(machine, body.function.parameters[at]!, given[at]);
  budget.spendOn(machine.frame.schedule.length);
  // To load an unwritten value from its copy is an event.
  if (!args.some(isUnwritten)) machine.frame.copies = parameterCopies(body);
  const steps = calleeSteps(machine.module, body.function);
  const returned = budget.withCallee(steps, startsRecursion ? shareOfRecursion : 1, new Walk(machine));
  machine.frame = parent;
  if (returned) machine.state = returned.state;
  return returned?.values[0];
}

function callUnseen(machine: Machine, instruction: CallInstruction, callee: FunctionValue | undefined): Fact {
  const summary = callee && fitsCallee(instruction, callee) && machine.summaries?.get(callee);
  return summary ? applySummary(machine, instruction, callee, summary) : callUnknown(machine, instruction, callee);
}

/** The result of a call; undefined if it does not return. */
export function call(machine: Machine, instruction: CallInstruction): Fact | undefined {
  const { module, events, frame } = machine;
  const site = instruction.call;
  const known = libraryFunction(module, site);
  const library = known && fitsRow(instruction, known) ? known : undefined;
  const intrinsic = library ? undefined : callIntrinsic(machine, instruction);
  const returns = !neverReturns(module, site);
  if (intrinsic && returns) return intrinsic;
  const { conditions } = machine.state;
  const target = site.callee.kind === "global" && !site.callee.target ? unknown : machine.factOf(site.callee);
  const args = new Array<Fact>(site.args.length);
  for (let position = 0; position < args.length; position++) args[position] = machine.factOf(site.args[position]!);
  const callee = functionBehind(target);
  const body = callee && bodyToFollow(machine, instruction, callee, args);
  const libraryCall = library && new LibraryCall(machine, instruction, library);
  const result =
    libraryCall?.run() ?? (body ? follow(machine, instruction, body, args) : callUnseen(machine, instruction, callee));
  events.push({
    kind: "call",
    instruction,
    activation: frame,
    conditions,
    callee: target,
    args,
    library,
    format: libraryCall?.format,
    isFollowed: library !== undefined || body !== undefined,
  });
  if (result && returns) return result;
  machine.unknownCalls++;
  return undefined;
}
