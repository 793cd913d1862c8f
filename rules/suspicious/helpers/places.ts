// Words and spans for the objects that pointers lead to, and for the places where they are used.
import { sourceOf, type Fact } from "../../../src/analysis/memory/domain/facts.js";
import type { MemoryObject } from "../../../src/analysis/memory/domain/objects.js";
import type { Access, Moment, PointerUse } from "../../../src/analysis/memory/events.js";
import { accessedPointer } from "../../../src/analysis/memory/steps/accesses.js";
import { definitionOf } from "../../../src/analysis/values/definitions.js";
import type { RelatedSpan } from "../../../src/engine/finding.js";
import { definitionSpan } from "../../../src/ir/functions.js";
import type { GlobalValue } from "../../../src/ir/globals.js";
import type { CallInstruction, Instruction } from "../../../src/ir/instructions.js";
import { formatName } from "../../../src/ir/names.js";
import type { LocalDefinition, Value } from "../../../src/ir/values.js";
import type { Span } from "../../../src/source/span.js";
import { callsTo } from "./evidence.js";

/** A name in backticks; `otherwise` for a value that has none. */
export function quoteValue(value: Value, otherwise: string): string {
  if (value.kind !== "local" && value.kind !== "global") return otherwise;
  return `\`${formatName(value.kind === "local" ? "%" : "@", value.name)}\``;
}

export function quoteObject({ definition }: MemoryObject, otherwise = "an object"): string {
  if (!definition?.name) return otherwise;
  return `\`${formatName("linkage" in definition ? "@" : "%", definition.name)}\``;
}

function pointTo(definition: LocalDefinition | GlobalValue | undefined, message: string): RelatedSpan[] {
  if (!definition) return [];
  return [{ span: "linkage" in definition ? definition.nameSpan : definitionSpan(definition), message }];
}

/** Points to the definition of a named value. */
export function definedHere(value: Value, message: string): RelatedSpan[] {
  return pointTo(definitionOf(value), message);
}

export function madeHere({ definition }: MemoryObject, message: string): RelatedSpan[] {
  return pointTo(definition, message);
}

/** Points to the place where a constant was written, if that is not where it is used. */
export function comesFrom(origin: Value | undefined, use: Span): RelatedSpan[] {
  if (!origin || (origin.start >= use.start && origin.end <= use.end)) return [];
  return [{ span: origin, message: "it comes from here" }];
}

/** "`@free`", or "the call" if it does not name its callee. */
export function quoteCallee({ call }: Instruction): string {
  return call?.callee.kind === "global" ? quoteValue(call.callee, "") : "the call";
}

/** Points to the call from the function that is being checked, for a moment in a callee. */
export function calledHere(moment: Moment): RelatedSpan[] {
  const [call] = callsTo(moment);
  return call ? [{ span: call.instruction.call.callee, message: "this call leads there" }] : [];
}

function isSameTarget(argument: Fact, address: Fact): boolean {
  const target = accessedPointer(argument);
  if (target) return address.kind === "pointer" && target.object === address.object;
  return argument.kind === address.kind && sourceOf(address) !== undefined && sourceOf(argument) === sourceOf(address);
}

/** The outermost call that passes a pointer on to where it is used, and its argument. */
function handoverOf({ activation, address }: PointerUse): { call: CallInstruction; argument: Value } | undefined {
  let found: ReturnType<typeof handoverOf>;
  for (let inner = activation; inner.caller; inner = inner.caller.activation) {
    const position = inner.args.findIndex((argument) => isSameTarget(argument, address));
    const { instruction: call } = inner.caller;
    if (position >= 0) found = { call, argument: call.call.args[position]! };
  }
  return found;
}

/** Where and how to tell of the use of a pointer. */
export interface Scene {
  readonly span: Value;
  /** "this `load`", "this call", "this call of `@clear`" */
  readonly subject: string;
  /** The other end, if the use lies in a callee. */
  readonly related: readonly RelatedSpan[];
  /** The same for every turn of a loop, and for every caller that shows the same fault. */
  readonly cause: string;
}

/**
 * A use in a callee is told at the call that passes the object in, since the callee is right for other callers.
 * @param deed what is done through the pointer, such as "writes through"
 */
export function sceneOf(use: PointerUse, deed: string): Scene {
  const { instruction, pointer } = use;
  const handover = handoverOf(use);
  if (!handover) {
    const subject = `this ${instruction.call ? "call" : `\`${instruction.opcode}\``}`;
    return { span: pointer, subject, related: calledHere(use), cause: `${pointer.start}` };
  }
  const { call, argument } = handover;
  const subject = call.call.callee.kind === "global" ? `this call of ${quoteCallee(call)}` : "this call";
  const related = [{ span: pointer, message: `the call ${deed} it here` }];
  return { span: argument, subject, related, cause: `${argument.start}` };
}

/** The scene of an access, whose subject goes on with "reads" or "writes". */
export function sceneOfAccess(access: Access): Scene {
  const verb = access.writes ? "writes" : "reads";
  const scene = sceneOf(access, `${verb} through`);
  return { ...scene, subject: `${scene.subject} ${verb}` };
}
