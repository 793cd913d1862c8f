// Whether an event of the memory analysis is evidence of a fault, or may lie on a path that no run takes.
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { findCondition, noConditions, type Conditions } from "../../../src/analysis/memory/domain/conditions.js";
import { sourceOf, type Fact } from "../../../src/analysis/memory/domain/facts.js";
import { knownNumber } from "../../../src/analysis/memory/domain/numbers.js";
import type { EventOf, MemoryEvent, Moment, PointerUse } from "../../../src/analysis/memory/events.js";
import { memoryOf } from "../../../src/analysis/memory/memory.js";
import { isOptimized } from "../../../src/analysis/producer.js";
import type { Hook } from "../../../src/engine/rule.js";
import type { Body } from "../../../src/ir/functions.js";
import type { CallInstruction, Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";

/** The calls that lead to a moment, from the function that is being checked inwards. */
export function callsTo({ activation }: Moment): Moment<CallInstruction>[] {
  const calls: Moment<CallInstruction>[] = [];
  for (let call = activation.caller; call; call = call.activation.caller) calls.unshift(call);
  return calls;
}

/** Whether it lies in the function that is being checked, and not in a callee. */
export function isOwn({ activation }: Moment): boolean {
  return activation.caller === undefined;
}

/** The moment itself, or else the call that leads to it, in the function that is being checked. */
export function ownMoment(moment: Moment): Moment {
  let outermost = moment;
  while (outermost.activation.caller) outermost = outermost.activation.caller;
  return outermost;
}

/**
 * Whether it lies behind a branch of a callee, which may rule out what this caller passes. A branch that was taken
 * before the object in question was made cannot have tested it.
 */
export function isGuardedInCallee(moment: Moment | PointerUse): boolean {
  const before = "address" in moment && moment.address.kind === "pointer" ? moment.address.object.branchesBefore : 0;
  return moment.conditions.branches > Math.max(ownMoment(moment).conditions.branches, before);
}

/**
 * Unrolling, vectorizing and jump threading leave faults behind conditions that cannot hold together, so in an
 * optimized function a fault counts only behind no branch at all.
 */
export function isEvidence(module: Module, moment: Moment): boolean {
  if (moment.conditions.branches === 0) return true;
  const isOptimizedCode = [moment, ownMoment(moment)].some(({ activation }) => isOptimized(module, activation.body));
  return !isOptimizedCode && !isGuardedInCallee(moment);
}

/** Whether a path has passed a test of a known value, as in `p = NULL; if (is_valid(p)) *p = 1`. */
export function followsTestOf(fact: Fact, conditions: Conditions): boolean {
  const source = sourceOf(fact);
  // A test of a length that is zero guards the null pointer to the empty array.
  const standsForIt = (tested: Fact): boolean =>
    (tested.kind === fact.kind && sourceOf(tested) === source) || (fact.kind === "null" && knownNumber(tested) === 0);
  const testsIt = ({ tested, branches, earlier }: Conditions): boolean =>
    tested !== undefined && branches > earlier!.branches && standsForIt(tested);
  return findCondition(conditions, testsIt) !== undefined;
}

/** Like `mayRun`, for a fault that lies in the value of an operand: no test of that value may stand in the way. */
export function mayRunUntested(module: Module, instruction: Instruction): boolean {
  const memory = memoryOf(module, instruction.block.body);
  const conditions = memory.conditionsAt(instruction.block) ?? noConditions;
  const isTested = (operand: Value): boolean =>
    operand.kind === "local" && followsTestOf(memory.factOf(operand), conditions);
  return mayRun(module, instruction) && !instruction.operands.some(isTested);
}

/** Like `mayRunUntested`, but in an optimized function only code behind no branch counts. */
export function isMeantToRun(module: Module, instruction: Instruction): boolean {
  const { block } = instruction;
  const isUnconditional = memoryOf(module, block.body).conditionsAt(block)?.branches === 0;
  return (isUnconditional || !isOptimized(module, block.body)) && mayRunUntested(module, instruction);
}

/** A hook for each event of one kind that the analysis of a body yields. */
export function onEvents<Kind extends MemoryEvent["kind"]>(kind: Kind, hook: Hook<EventOf<Kind>>): Hook<Body> {
  return (body, context) => {
    const events = memoryOf(context.module, body).eventsOf(kind);
    for (let at = 0; at < events.length; at++) hook(events[at]!, context);
  };
}

/** Runs several hooks as one. */
export function together(...hooks: readonly Hook<Body>[]): Hook<Body> {
  return (body, context) => {
    for (const hook of hooks) hook(body, context);
  };
}
