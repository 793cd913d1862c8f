// Makes a function's summary from its events.
import type { FunctionValue } from "../../../ir/globals.js";
import { hasFlag, namedCallee, type CallInstruction } from "../../../ir/instructions.js";
import type { Module } from "../../../ir/module.js";
import { definingInstruction } from "../../../ir/values.js";
import { libraryFunction } from "../../calls/library-calls.js";
import { isSame, isSameNumber, unknown, type Fact, type Quantity } from "../domain/facts.js";
import { knownNumber } from "../domain/numbers.js";
import type { Activation, Call, MemoryEvent, PointerUse } from "../events.js";
import { baseOf } from "../skimming/origins.js";
import { mayBeUsedAfter } from "../skimming/reuse.js";
import { functionBehind } from "../steps/calls.js";
import {
  kindOf,
  kindsOfUse,
  reachOf,
  type Allocation,
  type OpenSummary,
  type ParameterUse,
  type PassedObject,
  type PassedParameter,
} from "./summary.js";

/** The position of the parameter that an address is derived from. */
function parameterBehind(address: Fact, { args }: Activation): number | undefined {
  if (address.kind !== "pointer" || address.object.kind !== "foreign") return undefined;
  const { definition } = address.object;
  if (definition?.kind !== "parameter") return undefined;
  const given = args[definition.index];
  return given?.kind === "pointer" && given.object === address.object ? definition.index : undefined;
}

/** How many bytes follow an address in its object. */
function roomAt(address: Fact): number {
  if (address.kind !== "pointer") return address.kind === "null" ? 0 : Infinity;
  return (knownNumber(address.object.size) ?? Infinity) - (knownNumber(address.offset) ?? -Infinity);
}

function isConstant(address: Fact): boolean {
  const definition = address.kind === "pointer" ? address.object.definition : undefined;
  return definition?.kind === "variable" && definition.isConstant;
}

function allocationOf(results: readonly Fact[], { args }: Activation): Allocation | undefined {
  let common: Quantity | undefined;
  for (const result of results) {
    if (result.kind === "null") continue;
    if (result.kind !== "pointer" || result.object.kind !== "heap" || knownNumber(result.offset) !== 0)
      return undefined;
    const { size } = result.object;
    if (!size || (common && !isSameNumber(common, size))) return undefined;
    common = size;
  }
  if (!common) return undefined;
  const { variable, scale, offset } = common;
  const position = variable && args.findIndex((it) => it.kind === "number" && it.variable === variable);
  return position === -1 ? undefined : { position, scale, offset };
}

class Summarizer {
  /** By position and kind. */
  readonly uses = new Map<number, ParameterUse>();
  readonly callees = new Set<FunctionValue>();
  readonly objects: PassedObject[] = [];
  readonly parameters: PassedParameter[] = [];
  readonly results: Fact[] = [];
  /** By position: whether unseen code has had the parameter. */
  private readonly isChecked: boolean[] = [];

  constructor(
    private readonly module: Module,
    private readonly own: Activation,
  ) {}

  add(event: MemoryEvent): void {
    if (event.kind === "access") {
      if (event.conditions.length > 0) return;
      const size = knownNumber(event.size);
      if (size) this.addUse(event, event.writes ? "writes" : "reads", size);
    } else if (event.kind === "call") {
      if (!event.isFollowed) this.addCall(event);
    } else if (event.kind === "skimmed-call") {
      this.addSkimmedCall(event.instruction);
    } else if (event.kind === "release") {
      const resizes = libraryFunction(this.module, event.instruction.call!)?.frees === "resize";
      if (event.conditions.length === 0) this.addUse(event, resizes ? "resizes" : "frees", 0);
    } else if (event.kind === "handover") {
      const callee = namedCallee(event.instruction.call!);
      if (callee?.bodySpan) this.objects.push({ callee, position: event.position, readable: 0, writable: 0 });
    } else if (event.kind === "return") {
      if (event.results.length === 0) this.results.push(unknown);
      for (const result of event.results) this.results.push(result);
    }
  }

  private addUse({ address, pointer, instruction }: PointerUse, deed: ParameterUse["deed"], size: number): void {
    const position = parameterBehind(address, this.own);
    const offset = address.kind === "pointer" ? knownNumber(address.offset) : undefined;
    if (position === undefined || offset === undefined || (size === 0 ? offset !== 0 : offset + size <= 0)) return;
    // A volatile access of null is meant.
    const isUnchecked = !this.isChecked[position] && !hasFlag(instruction, "volatile");
    const key = position * kindsOfUse + kindOf({ deed, isUnchecked });
    const known = this.uses.get(key);
    if (known && reachOf(known) >= offset + size) return;
    this.uses.set(key, { position, deed, offset, size, isUnchecked, span: { start: pointer.start, end: pointer.end } });
  }

  /** Behind a branch, a callee matters only if it frees something that is used at once. */
  private addSkimmedCall(instruction: CallInstruction): void {
    const callee = namedCallee(instruction.call);
    for (const argument of instruction.call.args) {
      if (argument.kind !== "local" || argument.type.kind !== "pointer") continue;
      const base = baseOf(argument);
      if (base.kind === "local" && base.target?.kind === "parameter") this.isChecked[base.target.index] = true;
      if (!callee?.bodySpan || this.callees.has(callee) || definingInstruction(base)?.opcode === "alloca") continue;
      if (mayBeUsedAfter(this.module, instruction, argument)) this.callees.add(callee);
    }
  }

  private addCall({ callee: target, args, conditions, instruction }: Call): void {
    const named = functionBehind(target);
    const callee = named?.bodySpan && named.valueType === instruction.call.functionType ? named : undefined;
    if (callee) this.callees.add(callee);
    for (let position = 0; position < args.length; position++) {
      const address = args[position]!;
      const from = parameterBehind(address, this.own);
      if (from !== undefined) {
        if (callee && conditions.length === 0 && isSame(address, this.own.args[from]!))
          this.parameters.push({ callee, position, from, isUnchecked: !this.isChecked[from] });
        this.isChecked[from] = true;
      } else if (callee) {
        const readable = roomAt(address);
        const writable = isConstant(address) ? 0 : readable;
        if (writable < Infinity) this.objects.push({ callee, position, readable, writable });
      }
    }
  }
}

/**
 * @param events in the order in which they happen
 * @param isComplete whether they are all that can happen
 */
export function summarize(
  module: Module,
  own: Activation,
  events: readonly MemoryEvent[],
  isComplete: boolean,
): OpenSummary {
  const summarizer = new Summarizer(module, own);
  for (let at = 0; at < events.length; at++) summarizer.add(events[at]!);
  const { uses, callees, objects, parameters, results } = summarizer;
  const allocation =
    isComplete && own.body.function.valueType.returnType.kind === "pointer" ? allocationOf(results, own) : undefined;
  return { uses: [...uses.values()], allocation, callees: [...callees], objects, parameters };
}
