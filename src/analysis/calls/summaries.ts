// What a function does with its pointer parameters. A summary is made on request, by parsing the body once more, and
// holds nothing of that body.
import { hasAttribute } from "../../ir/attributes.js";
import type { Body } from "../../ir/functions.js";
import type { FunctionValue } from "../../ir/globals.js";
import { hasFlag, type Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import type { Value } from "../../ir/values.js";
import type { Span } from "../../source/span.js";
import { defineModuleAnalysis } from "../analysis.js";
import { mayRun } from "../flow/execution.js";
import { unavoidableBlocks } from "../flow/unavoidable-blocks.js";
import { accessedSize, effectsOf, mayTouchNothing } from "../memory/effects.js";
import { tracerOf } from "../memory/stack-slots.js";
import { visitPointerUses } from "../memory/pointer-uses.js";
import { addOffsets, definitionOf } from "../memory/tracer.js";
import { deallocatorOf } from "./deallocations.js";
import { hasFinalBody, knownCallee } from "./known-callee.js";

/** In bytes of text. Longer functions have no summary: they cost most to read again, and do least on every path. */
const maxBodySize = 8192;
const maxActions = 32;
const maxCallsFollowed = 8;

interface Step {
  /** In bytes from the parameter. */
  readonly offset: number | undefined;
  /** Null would be a fault here: the access is not volatile, and no call has had the chance to test the pointer. */
  readonly needsObject: boolean;
}

/** Something that every call of a function does through one of its parameters. */
export interface Action extends Step {
  readonly kind: "read" | "write" | "free";
  readonly size: number | undefined;
  readonly span: Span;
}

/** The parameter is always passed on to another definition. */
interface Handover extends Step {
  readonly callee: FunctionValue;
  readonly position: number;
}

interface ParameterSummary {
  readonly actions: Action[];
  readonly handovers: Handover[];
  /** It is read, written or passed on, on some path. */
  isUsed: boolean;
  isPassedOn: boolean;
  /** `actions` with those of the handovers, once asked for. */
  allActions?: readonly Action[];
}

function addCertainUse(
  module: Module,
  summary: ParameterSummary,
  user: Instruction,
  operand: number,
  origin: Value,
): void {
  const tracer = tracerOf(module);
  const pointer = user.operands[operand]!;
  const span = { start: pointer.start, end: pointer.end };
  const offset = tracer.offsetFrom(origin, pointer);
  const step = { offset, needsObject: !summary.isPassedOn && !hasFlag(user, "volatile") };
  const effect = effectsOf(module, user).find((it) => it.operand === operand);
  if (effect) {
    const size = accessedSize(module, tracer, user);
    if (mayTouchNothing(module, user, size)) return;
    summary.actions.push({ ...step, kind: effect.writes ? "write" : "read", size, span });
  } else if (operand === 1 && deallocatorOf(module, user.call!) === "free") {
    summary.actions.push({ offset, needsObject: false, kind: "free", size: undefined, span });
  } else {
    const callee = knownCallee(module, user.call!);
    if (callee?.bodySpan) summary.handovers.push({ ...step, callee, position: operand - 1 });
    summary.isPassedOn = true;
  }
}

function summarize(module: Module, body: Body): ParameterSummary[] {
  const summaries = body.function.parameters.map((): ParameterSummary => ({
    actions: [],
    handovers: [],
    isUsed: false,
    isPassedOn: false,
  }));
  if (body.syntaxFaults.length > 0) return summaries;
  const unavoidable = new Set(unavoidableBlocks(module, body));
  const visit = (user: Instruction, operand: number): void => {
    const origin = tracerOf(module).origin(user.operands[operand]!);
    const parameter = origin && definitionOf(origin);
    if (parameter?.kind !== "parameter" || hasAttribute(parameter.attributes, "byval")) return;
    const summary = summaries[parameter.index]!;
    summary.isUsed = true;
    if (summary.actions.length + summary.handovers.length === maxActions) return;
    if (unavoidable.has(user.block) && mayRun(module, user)) addCertainUse(module, summary, user, operand, origin!);
  };
  for (const block of new Set([...unavoidable, ...body.blocks])) {
    for (const user of block.instructions) visitPointerUses(module, user, visit);
  }
  return summaries;
}

const knownSummaries = defineModuleAnalysis(() => new Map<FunctionValue, readonly ParameterSummary[]>());

export function hasSummary(module: Module, callee: FunctionValue): boolean {
  const { bodySpan } = callee;
  return bodySpan !== undefined && bodySpan.end - bodySpan.start <= maxBodySize && hasFinalBody(module, callee);
}

function summaryOf(module: Module, callee: FunctionValue, position: number): ParameterSummary | undefined {
  if (callee.parameters[position]?.type.kind !== "pointer" || !hasSummary(module, callee)) return undefined;
  let summaries = knownSummaries(module).get(callee);
  if (!summaries) knownSummaries(module).set(callee, (summaries = summarize(module, module.parseBody(callee))));
  return summaries[position];
}

function followHandovers(module: Module, callee: FunctionValue, position: number): Action[] {
  const actions: Action[] = [];
  const pending: Handover[] = [{ callee, position, offset: 0, needsObject: true }];
  for (let index = 0; index < pending.length && index < maxCallsFollowed; index++) {
    const outer = pending[index]!;
    const summary = summaryOf(module, outer.callee, outer.position);
    if (!summary) continue;
    const fromCaller = <Inner extends Step>(inner: Inner): Inner => ({
      ...inner,
      offset: addOffsets(outer.offset, inner.offset),
      needsObject: outer.needsObject && inner.needsObject,
    });
    actions.push(...summary.actions.map(fromCaller));
    pending.push(...summary.handovers.map(fromCaller));
  }
  return actions;
}

/** What every call of a function does through a parameter, itself or in the functions that it always passes it to. */
export function certainActions(module: Module, callee: FunctionValue, position: number): readonly Action[] {
  const summary = summaryOf(module, callee, position);
  return summary ? (summary.allActions ??= followHandovers(module, callee, position)) : [];
}

/** Whether a function is seen to treat a parameter as a mere address, which it at most compares or stores. */
export function ignoresPointee(module: Module, callee: FunctionValue, position: number): boolean {
  return summaryOf(module, callee, position)?.isUsed === false;
}
