import type { Block, Body } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { definingInstruction } from "../../ir/values.js";
import { knownCallee } from "../calls/known-callee.js";
import { libraryFunction } from "../calls/library-calls.js";
import { controlFlow } from "../flow/control-flow.js";
import { precedes } from "../flow/dominators.js";
import { overlap, scanSlots, slotBehind, stackSlots, storedValue, tracerOf } from "./stack-slots.js";
import type { Slot, SlotAccess } from "./stack-slots.js";

/** A load, or a call that reads a string, of bytes that nothing has written when it first runs, by whatever path. */
export interface UnwrittenLoad {
  readonly read: SlotAccess;
  readonly slot: Slot;
}

/** The calls of `malloc`, whose memory starts as unwritten as a slot's. */
function mallocCalls(module: Module, body: Body): ReadonlySet<Instruction> | undefined {
  const malloc = module.findGlobal("malloc");
  if (malloc?.kind !== "function" || malloc.bodySpan) return undefined;
  const calls = new Set<Instruction>();
  for (const { instructions } of body.blocks) {
    for (const it of instructions) if (it.call && knownCallee(module, it.call) === malloc) calls.add(it);
  }
  return calls;
}

/** The slots, with addresses followed through those other slots whose every load is known. */
function slotsThroughMemory(module: Module, body: Body): ReadonlyMap<Instruction, Slot> {
  const verdicts = new Map<Slot, boolean>();
  const isFollowed = ({ opcode, operands }: Instruction): boolean => {
    const holder = opcode === "store" ? slotBehind(module, operands[1]!) : undefined;
    if (!holder || holder.escapes.length > 0) return false;
    if (!verdicts.has(holder)) {
      verdicts.set(
        holder,
        holder.reads.every(
          ({ instruction: it }) => it.opcode === "load" && it.flags.length === 0 && storedValue(module, it),
        ),
      );
    }
    return verdicts.get(holder)!;
  };
  const heapObjects = mallocCalls(module, body);
  if (heapObjects?.size) return scanSlots(module, body, tracerOf(module), isFollowed, heapObjects);
  const slots = stackSlots(module, body);
  for (const { escapes } of slots.values()) {
    if (escapes.some(isFollowed)) return scanSlots(module, body, tracerOf(module), isFollowed);
  }
  return slots;
}

/** Looks for paths from writes to loads. It gives up, and takes the rest as written, after a linear number of steps. */
class WriteSearch {
  private stepsLeft: number;

  constructor(private readonly body: Body) {
    this.stepsLeft = 10_000 + body.end - body.start;
  }

  mayBeWritten({ writes, escapes }: Slot, read: SlotAccess): boolean {
    const load = read.instruction;
    const writers = new Set<Block>();
    const decides = (writer: Instruction): boolean => {
      if (precedes(writer, load)) return true;
      if (writer !== load && !precedes(load, writer)) writers.add(writer.block);
      return false;
    };
    if (escapes.some((escape) => this.stepsLeft-- <= 0 || decides(escape))) return true;
    if (writes.some((write) => this.stepsLeft-- <= 0 || (overlap(write, read) && decides(write.instruction))))
      return true;
    return writers.size > 0 && this.isReachedFrom(writers, load.block);
  }

  private isReachedFrom(writers: ReadonlySet<Block>, goal: Block): boolean {
    const { predecessors } = controlFlow(this.body);
    const seen = new Set([goal]);
    for (const block of seen) {
      for (const from of predecessors[block.index]!) {
        if (writers.has(from) || this.stepsLeft-- <= 0) return true;
        seen.add(from);
      }
    }
    return false;
  }
}

/** Most slots are written, or passed on, before anything else happens to them. */
function isPlainlyWritten({ writes, escapes }: Slot, read: SlotAccess): boolean {
  const [write, escape] = [writes[0], escapes[0]];
  if (escape && precedes(escape, read.instruction)) return true;
  return write !== undefined && overlap(write, read) && precedes(write.instruction, read.instruction);
}

/** The first byte of a string in the slot that a call of the C library reads. */
function stringRead(module: Module, slot: Slot, instruction: Instruction): SlotAccess | undefined {
  const { call } = instruction;
  const library = call && libraryFunction(module, call);
  if (!library?.strings) return undefined;
  for (const position of library.appends ? [library.destination!, ...library.strings] : library.strings) {
    const pointer = call!.args[position];
    const address = pointer && tracerOf(module).address(pointer);
    if (!address || definingInstruction(address.base) !== slot.alloca) continue;
    return { instruction, start: address.offset, end: address.offset + 1 };
  }
  return undefined;
}

export function unwrittenLoads(module: Module, body: Body): UnwrittenLoad[] {
  const search = new WriteSearch(body);
  const found: UnwrittenLoad[] = [];
  for (const slot of slotsThroughMemory(module, body).values()) {
    for (const read of slot.reads) {
      if (read.instruction.opcode !== "load" || read.start === read.end || isPlainlyWritten(slot, read)) continue;
      if (!search.mayBeWritten(slot, read)) found.push({ read, slot });
    }
    // After the first escape, the slot counts as written.
    const read = slot.escapes[0] && stringRead(module, slot, slot.escapes[0]);
    if (read && !search.mayBeWritten(slot, read)) found.push({ read, slot });
  }
  return found;
}
