// The beginning and the end of the lives of objects.
import { findAttribute, hasAttribute } from "../../../ir/attributes.js";
import type { Parameter } from "../../../ir/functions.js";
import { hasFlag, intrinsicName, type CallInstruction, type Instruction } from "../../../ir/instructions.js";
import type { Type } from "../../../ir/types.js";
import type { Value } from "../../../ir/values.js";
import { isOptimized } from "../../producer.js";
import { filler, overwrite, slice, type Cell } from "../domain/cells.js";
import { tick } from "../domain/clock.js";
import { findCondition } from "../domain/conditions.js";
import { unknown, type Fact, type Pointer, type Quantity } from "../domain/facts.js";
import { exactly, knownNumber, times } from "../domain/numbers.js";
import { anyValue, MemoryObject, pointerTo } from "../domain/objects.js";
import { unknownCells, type Ending } from "../domain/state.js";
import type { Machine } from "../walk/machine.js";

export function unwrittenCells(object: MemoryObject): readonly Cell[] {
  return [filler(-Infinity, Infinity, { kind: "unwritten", object })];
}

/** A negative size is a huge one, or a mark for a failure. */
function usableSize(size: Quantity | undefined): Quantity | undefined {
  return (knownNumber(size) ?? 0) < 0 ? undefined : size;
}

function newSlot(machine: Machine, definition: Instruction | Parameter, type: Type, count?: Quantity): MemoryObject {
  const unit = machine.layout.allocSize(type);
  const size = unit === undefined ? undefined : count ? usableSize(times(count, unit)) : exactly(unit);
  const slot = new MemoryObject("stack", definition, size, !count || knownNumber(count) === 1 ? type : undefined);
  slot.isNeverNull = definition.type.kind === "pointer" && definition.type.addressSpace === 0;
  slot.branchesBefore = machine.state.conditions.branches;
  machine.frame.slots.push(slot);
  return slot;
}

export function allocateSlot(machine: Machine, alloca: Instruction): Fact {
  const count = alloca.operands[0];
  const slot = newSlot(machine, alloca, alloca.statedType!.type, count && machine.numberOf(count));
  machine.state.record(slot, unwrittenCells(slot), undefined);
  return pointerTo(slot);
}

/** @param cellsOf what the new object holds */
export function allocateOnHeap(
  machine: Machine,
  call: CallInstruction,
  size: Quantity | undefined,
  cellsOf: (object: MemoryObject) => readonly Cell[],
): Pointer {
  const object = new MemoryObject("heap", call, usableSize(size));
  object.branchesBefore = machine.state.conditions.branches;
  const cells = cellsOf(object);
  machine.state.entrust(object, cells);
  machine.state.record(object, cells, undefined);
  return pointerTo(object);
}

/** What a parameter is in its function. A `byval` one is a copy of what the caller points to. */
export function parameterFact(machine: Machine, parameter: Parameter, given?: Fact): Fact {
  const { attributes, type } = parameter;
  const copied = type.kind === "pointer" ? findAttribute(attributes, "byval")?.type : undefined;
  if (!copied) {
    if (given && given !== unknown) return given;
    const fact = anyValue(type, parameter);
    if (fact.kind === "pointer") fact.object.isNeverNull = hasAttribute(attributes, "nonnull");
    return fact;
  }
  const { state } = machine;
  const slot = newSlot(machine, parameter, copied);
  const start = given?.kind === "pointer" ? knownNumber(given.offset) : undefined;
  const isKnown = given?.kind === "pointer" && start !== undefined && slot.size;
  if (given && !isKnown) state.expose(given);
  const cells = isKnown ? slice(state.cellsOf(given.object), start, start + slot.size.offset, -start) : [];
  state.entrust(slot, cells);
  state.record(slot, overwrite(unknownCells, cells), undefined);
  return pointerTo(slot);
}

export function endLife(machine: Machine, object: MemoryObject, kind: Ending["kind"], instruction: Instruction): void {
  const { state, module } = machine;
  const time = tick();
  // A `realloc` may fail, and jump threading copies code to where its conditions cannot hold together.
  const isDoubtful = kind === "resize" || (kind !== "return" && isOptimized(module, instruction.block.body));
  // Such an ending holds behind any number of branches.
  if (!isDoubtful && (kind !== "return" || object.keptIn)) machine.maySkim = false;
  const { conditions, lastAsked } = state;
  const hasOwnCount =
    kind === "free" &&
    (lastAsked === object || findCondition(conditions, ({ asked }) => asked === object) !== undefined);
  // A count may also lie in a table, or in a block of its own.
  const isCounted = hasOwnCount || (kind === "free" && lastAsked !== undefined);
  // The optimizer copies later uses to the path on which a count of references is zero.
  if (isDoubtful && (hasOwnCount || (isCounted && conditions.branches > 0)))
    return state.record(object, unknownCells, undefined);
  state.record(object, unknownCells, {
    kind,
    moment: machine.moment(instruction),
    time,
    holdsFrom: isDoubtful ? time : undefined,
    isCounted,
  });
}

/** A call gives what one of its arguments points to back to the heap. */
export function release(machine: Machine, call: CallInstruction, pointer: Value, kind: "free" | "resize"): void {
  const address = machine.factOf(pointer);
  const object = address.kind === "pointer" ? address.object : undefined;
  const ending = object && machine.state.endingOf(object);
  machine.events.push({ kind: "release", pointer, address, ending, ...machine.moment(call) });
  if (!ending && (object?.kind === "heap" || object?.kind === "foreign")) endLife(machine, object, kind, call);
}

/** `llvm.lifetime.start` or `llvm.lifetime.end`, whose last argument is the slot. */
export function markLifetime(machine: Machine, instruction: CallInstruction, starts: boolean): void {
  const argument = instruction.call.args.at(-1);
  const address = argument && machine.factOf(argument);
  if (address?.kind !== "pointer" || address.object.kind !== "stack") return;
  const { object, offset } = address;
  // Before LLVM 22, a marker may stand for a part of a slot.
  const isAtStart = knownNumber(offset) === 0;
  const { state } = machine;
  if (!starts && isAtStart) endLife(machine, object, "llvm.lifetime.end", instruction);
  else if (starts && state.recorded(object)?.ending) state.record(object, unwrittenCells(object), undefined);
}

/** `llvm.stackrestore` gives back what was allocated since its `llvm.stacksave`, but for the fixed frame. */
export function restoreStack(machine: Machine, instruction: CallInstruction): void {
  const argument = instruction.call.args[0];
  const mark = argument && machine.factOf(argument);
  const save = mark?.kind === "pointer" ? mark.object : undefined;
  if (
    save?.definition?.kind !== "instruction" ||
    !intrinsicName(save.definition.call ?? instruction.call)?.startsWith("llvm.stacksave")
  )
    return;
  const { slots } = machine.frame;
  for (let at = slots.length - 1; at >= 0 && slots[at]!.born > save.born; at--) {
    const slot = slots[at]!;
    const alloca = slot.definition!;
    const isFixed = alloca.kind !== "instruction" || (alloca.block.index === 0 && isStaticAlloca(alloca));
    machine.budget.spend(1);
    if (!isFixed && machine.state.recorded(slot)) endLife(machine, slot, "llvm.stackrestore", instruction);
  }
}

/** Whether an `alloca` could stand in the entry block as it is. */
export function isStaticAlloca(alloca: Instruction): boolean {
  return alloca.operands.every(({ kind }) => kind === "integer") && !hasFlag(alloca, "inalloca");
}
