import type { Block, Body } from "../../ir/functions.js";
import { intrinsicName, type Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { definingInstruction, type Value } from "../../ir/values.js";
import { partitionPoint } from "../../source/search.js";
import { defineModuleAnalysis } from "../analysis.js";
import { defineBodyInModuleAnalysis } from "../body-in-module.js";
import { likelyLayout } from "../types/likely-layout.js";
import { dominators } from "../flow/dominators.js";
import { accessedSize, effectsOf } from "./effects.js";
import { compareInFlow, loopOf } from "../flow/loops.js";
import { definitionOf, derivesPointer, Tracer } from "./tracer.js";

/** The bytes of a slot that an instruction may touch. A bound that is not known is infinite. */
export interface SlotAccess {
  readonly instruction: Instruction;
  readonly start: number;
  readonly end: number;
}

/** All that is done with the memory of one `alloca`, or of one call of `malloc`. */
export class Slot {
  readonly reads: SlotAccess[] = [];
  readonly writes: SlotAccess[] = [];
  /** Instructions that pass its address on, after which anything may write to it. */
  readonly escapes: Instruction[] = [];
  private inFlow: readonly SlotAccess[] | undefined = undefined;

  /** @param alloca the `alloca` or the call */
  constructor(readonly alloca: Instruction) {}

  /** Writes and escapes in the order of `compareInFlow`. */
  changes(): readonly SlotAccess[] {
    if (this.writes.length === 1 && this.escapes.length === 0) return this.writes;
    return (this.inFlow ??= this.writes
      .concat(this.escapes.map((instruction) => ({ instruction, start: -Infinity, end: Infinity })))
      .sort((left, right) => compareInFlow(left.instruction, right.instruction)));
  }
}

export function overlap(left: SlotAccess, right: SlotAccess): boolean {
  return left.start < right.end && right.start < left.end;
}

/** Uses of an address that neither touch the memory nor let anything else do so. */
function isInert(user: Instruction): boolean {
  if (user.call) return intrinsicName(user.call)?.startsWith("llvm.lifetime.") === true;
  return user.opcode === "icmp" || derivesPointer(user);
}

function recordUse(
  module: Module,
  tracer: Tracer,
  slot: Slot,
  origin: Value,
  user: Instruction,
  operand: number,
): void {
  // A library function may return its argument; an intrinsic that only moves bytes does not.
  const keepsNothing = !user.call || (user.type.kind === "void" && intrinsicName(user.call)?.startsWith("llvm.mem"));
  for (const effect of effectsOf(module, user)) {
    if (effect.operand !== operand || !keepsNothing) continue;
    const offset = tracer.offsetFrom(origin, user.operands[operand]!);
    const end = (offset ?? Infinity) + (accessedSize(module, tracer, user) ?? Infinity);
    const access = { instruction: user, start: offset ?? -Infinity, end };
    if (effect.reads) slot.reads.push(access);
    if (effect.writes) slot.writes.push(access);
    return;
  }
  slot.escapes.push(user);
}

function hasAlloca({ instructions }: Block): boolean {
  for (const { opcode } of instructions) if (opcode === "alloca") return true;
  return false;
}

const noSlots: ReadonlyMap<Instruction, Slot> = new Map();

/**
 * The slots that a body uses, by their `alloca`. There are none if some use could have been missed.
 * @param isFollowed whether `tracer` finds every later use of an address that this store puts in memory
 * @param heapObjects calls whose memory is to be scanned like a slot's
 */
export function scanSlots(
  module: Module,
  body: Body,
  tracer: Tracer,
  isFollowed?: (store: Instruction) => boolean,
  heapObjects?: ReadonlySet<Instruction>,
): ReadonlyMap<Instruction, Slot> {
  if (body.damagedControlFlow || body.syntaxFaults.length > 0 || body.redefinitions.length > 0) return noSlots;
  if (!heapObjects?.size && !body.blocks.some(hasAlloca)) return noSlots;
  const slots = new Map<Instruction, Slot>();
  for (const block of body.blocks) {
    for (const user of block.instructions) {
      if (user.damaged) return noSlots;
      const { operands } = user;
      for (let operand = 0; operand < operands.length; operand++) {
        const value = operands[operand]!;
        if (value.kind !== "local" || value.type.kind !== "pointer") continue;
        const origin = tracer.origin(value);
        if (!origin) return noSlots;
        const alloca = definingInstruction(origin);
        if (!alloca || (alloca.opcode !== "alloca" && !heapObjects?.has(alloca)) || isInert(user)) continue;
        if (operand === 0 && user.opcode === "store" && isFollowed?.(user)) continue;
        let slot = slots.get(alloca);
        if (!slot) slots.set(alloca, (slot = new Slot(alloca)));
        recordUse(module, tracer, slot, origin, user, operand);
      }
    }
  }
  return slots;
}

/** Does not look through the stack, so that the slots can be found with it. */
const directTracer = defineModuleAnalysis((module) => new Tracer(likelyLayout(module), () => undefined));

export const stackSlots = defineBodyInModuleAnalysis((module, body) => scanSlots(module, body, directTracer(module)));

/** The slot that a pointer is derived from by casts and offsets alone. */
export function slotBehind(module: Module, pointer: Value): Slot | undefined {
  const alloca = directTracer(module).slot(pointer);
  return alloca && stackSlots(module, alloca.block.body).get(alloca);
}

/** How many writes to other parts of a slot are stepped over in the search for a store. */
const maxWritesSkipped = 32;

/** Whether a change that follows a read can come round to it again. */
function mayChangeInLoop(changes: readonly SlotAccess[], first: number, read: SlotAccess): boolean {
  const loop = first < changes.length ? loopOf(read.instruction.block) : undefined;
  if (loop === undefined) return false;
  for (let index = first; index < changes.length && loopOf(changes[index]!.instruction.block) === loop; index++) {
    if (index - first === maxWritesSkipped || overlap(changes[index]!, read)) return true;
  }
  return false;
}

/** The one write whose bytes a load sees on every path. */
function reachingWrite(slot: Slot, read: SlotAccess): SlotAccess | undefined {
  const load = read.instruction;
  const changes = slot.changes();
  const before = partitionPoint(changes, ({ instruction }) => compareInFlow(instruction, load) < 0);
  for (let index = before - 1; index >= 0 && before - index <= maxWritesSkipped; index--) {
    const write = changes[index]!;
    if (!overlap(write, read)) continue;
    const { block } = write.instruction;
    if (block === load.block) return write;
    const dominates = block.index === 0 || dominators(block.body).dominates(block, load.block);
    return dominates && !mayChangeInLoop(changes, before, read) ? write : undefined;
  }
  return undefined;
}

/** Whether no other code can have the slot's address when a load runs. Gives up on a slot that is passed around. */
function isPrivateAt({ escapes }: Slot, load: Instruction): boolean {
  if (escapes.length === 0) return true;
  if (escapes[0]!.start < load.start || escapes.length > maxWritesSkipped) return false;
  return loopOf(load.block) === undefined && escapes.every((escape) => compareInFlow(escape, load) > 0);
}

/** The value that a load from the stack gives back, where one store certainly put it there. */
export function storedValue(module: Module, load: Instruction): Value | undefined {
  const pointer = load.operands[0]!;
  const slot = slotBehind(module, pointer);
  if (!slot || slot.writes.length === 0 || !isPrivateAt(slot, load)) return undefined;
  const { base, offset } = directTracer(module).address(pointer);
  const size = likelyLayout(module).storeSize(load.type);
  if (size === undefined || definingInstruction(base) !== slot.alloca) return undefined;
  const write = reachingWrite(slot, { instruction: load, start: offset, end: offset + size });
  if (write?.instruction.opcode !== "store" || write.start !== offset) return undefined;
  const value = write.instruction.operands[0]!;
  return value.type === load.type ? value : undefined;
}

const maxInstructionsBack = 8;

function variableNamed(pointer: Value): object | undefined {
  const definition = definitionOf(pointer);
  const isSlot = definition?.kind === "instruction" && definition.opcode === "alloca";
  return isSlot || definition?.kind === "variable" ? definition : undefined;
}

/** What was put in a global or a shared slot just before a load, with no chance for other code to change it. */
function justStored({ operands, block, index, type }: Instruction): Value | undefined {
  const variable = variableNamed(operands[0]!);
  for (let at = index - 1; variable && at >= 0 && index - at <= maxInstructionsBack; at--) {
    const { opcode, operands: used, call, damaged, details } = block.instructions[at]!;
    if (call || damaged || opcode === "va_arg" || details.orderings.length > 0) break;
    if (opcode !== "store") continue;
    const written = variableNamed(used[1]!);
    if (written === variable) return used[0]!.type === type ? used[0] : undefined;
    if (!written) break;
  }
  return undefined;
}

/** The tracer that rules use: it follows values through variables too. */
export const tracerOf = defineModuleAnalysis(
  (module) => new Tracer(likelyLayout(module), (load) => justStored(load) ?? storedValue(module, load)),
);
