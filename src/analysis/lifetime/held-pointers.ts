// Finds the loads that give the same pointer, as the two of `p` do in `free(p); *p`. A forward pass keeps a list of the
// places in memory whose content is known.
import type { Block, Body } from "../../ir/functions.js";
import { intrinsicName, type CallSite, type Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import type { Value } from "../../ir/values.js";
import { deallocatorOf } from "../calls/deallocations.js";
import { libraryFunction } from "../calls/library-calls.js";
import { controlFlow, depthFirstOrder, isReachable } from "../flow/control-flow.js";
import { dominators } from "../flow/dominators.js";
import { mayRun } from "../flow/execution.js";
import { loopOf } from "../flow/loops.js";
import { effectsOf } from "../memory/effects.js";
import { stackSlots, tracerOf } from "../memory/stack-slots.js";
import { addOffsets, definitionOf } from "../memory/tracer.js";
import { likelyLayout } from "../types/likely-layout.js";

export type Root = NonNullable<ReturnType<typeof definitionOf>>;

/** A pointer as the first name that its object had, and a number of bytes from there. */
export interface Place {
  readonly root: Root;
  readonly offset: number | undefined;
}

/** A place in memory, at a known offset, and the pointer that it holds. */
interface Cell extends Place {
  readonly content: Place;
}

const maxCells = 32;
const maxWritersInLoop = 64;

export class HeldPointers {
  private readonly loaded = new Map<Root, Place>();
  private readonly atEnd = new Map<Block, readonly Cell[]>();
  /** For each loop, its instructions that may change a pointer in memory, and the cells that none of them does. */
  private readonly loops = new Map<number | undefined, { writers: Instruction[]; spared: Set<Cell> }>();

  constructor(
    private readonly module: Module,
    private readonly body: Body,
  ) {
    const blocks = depthFirstOrder(body).postorder.toReversed();
    for (const block of blocks) this.noteWriters(block);
    for (const block of blocks) {
      let cells = this.atStart(block);
      for (const instruction of block.instructions) cells = this.after(instruction, cells);
      this.atEnd.set(block, cells);
    }
  }

  placeOf(pointer: Value): Place | undefined {
    const tracer = tracerOf(this.module);
    const origin = tracer.origin(pointer);
    const root = origin && definitionOf(origin);
    if (!root) return undefined;
    const offset = tracer.offsetFrom(origin, pointer);
    const earlier = this.loaded.get(root);
    return earlier ? { root: earlier.root, offset: addOffsets(earlier.offset, offset) } : { root, offset };
  }

  private noteWriters(block: Block): void {
    const loop = loopOf(block);
    if (loop === undefined) return;
    if (!this.loops.has(loop)) this.loops.set(loop, { writers: [], spared: new Set() });
    for (const it of block.instructions) if (this.mayWritePointer(it)) this.loops.get(loop)!.writers.push(it);
  }

  private atStart(block: Block): readonly Cell[] {
    let cells: readonly Cell[] | undefined;
    let isLoopHeader = false;
    for (const from of controlFlow(this.body).predecessors[block.index]!) {
      if (!isReachable(from) || !mayRun(this.module, from.terminator!)) continue;
      const incoming = this.atEnd.get(from);
      if (incoming) cells = cells && cells !== incoming ? cells.filter((cell) => incoming.includes(cell)) : incoming;
      else if (dominators(this.body).dominates(block, from)) isLoopHeader = true;
      else return [];
    }
    return (isLoopHeader ? cells?.filter((cell) => this.survivesLoop(cell, block)) : cells) ?? [];
  }

  private survivesLoop(cell: Cell, header: Block): boolean {
    const { writers, spared } = this.loops.get(loopOf(header))!;
    if (spared.has(cell)) return true;
    if (writers.length > maxWritersInLoop || writers.some((writer) => this.overwrittenBy(writer)(cell))) return false;
    spared.add(cell);
    return true;
  }

  private after(instruction: Instruction, before: readonly Cell[]): readonly Cell[] {
    let cells = before;
    if (cells.length > 0 && this.mayWritePointer(instruction)) {
      const isOverwritten = this.overwrittenBy(instruction);
      cells = cells.filter((cell) => !isOverwritten(cell));
    }
    const { opcode, operands, flags } = instruction;
    const moved = opcode === "load" ? instruction : opcode === "store" ? operands[0] : undefined;
    // A volatile or atomic access may see anything.
    const place = moved?.type.kind === "pointer" && flags.length === 0 ? this.placeOf(operands.at(-1)!) : undefined;
    if (place?.offset === undefined) return cells;
    const known = cells.find(({ root, offset }) => root === place.root && offset === place.offset);
    if (known) {
      this.loaded.set(instruction, known.content);
      return cells;
    }
    const content = opcode === "load" ? { root: instruction, offset: 0 } : this.placeOf(operands[0]!);
    return content ? [...cells.slice(1 - maxCells), { root: place.root, offset: place.offset, content }] : cells;
  }

  private mayWritePointer(instruction: Instruction): boolean {
    const { opcode, operands, call, details } = instruction;
    if (call) return !this.writesNothing(call);
    if (details.orderings.length > 0 || opcode === "va_arg") return true;
    if (opcode !== "store") return false;
    const { type } = operands[0]!;
    return type.kind === "integer" ? type.bits >= likelyLayout(this.module).pointerBits(0) : type.kind !== "float";
  }

  private writesNothing(call: CallSite): boolean {
    if (deallocatorOf(this.module, call) || /^llvm\.(dbg|lifetime)\./.test(intrinsicName(call) ?? "")) return true;
    const library = libraryFunction(this.module, call);
    if (!library || library.destination !== undefined) return false;
    if (library.format === "printf") return true;
    return call.args.every(({ type }, position) => type.kind !== "pointer" || library.strings?.includes(position));
  }

  private overwrittenBy(writer: Instruction): (cell: Cell) => boolean {
    if (writer.opcode !== "store" || writer.details.orderings.length > 0) {
      const written = effectsOf(this.module, writer).map(({ operand }) => writer.operands[operand]);
      const roots = written.map((pointer) => pointer && this.placeOf(pointer)?.root);
      return ({ root }) => !this.isPrivate(root) || roots.includes(root);
    }
    const target = this.placeOf(writer.operands[1]!);
    const layout = likelyLayout(this.module);
    const size = layout.storeSize(writer.operands[0]!.type) ?? Infinity;
    return ({ root, offset }) => {
      if (root !== target?.root) return !this.areApart(root, target?.root);
      const start = target.offset;
      return start === undefined || (start < offset! + layout.pointerBits(0) / 8 && offset! < start + size);
    };
  }

  private areApart(one: Root, other: Root | undefined): boolean {
    if (this.isPrivate(one)) return true;
    return other !== undefined && (this.isPrivate(other) || (this.isObject(one) && this.isObject(other)));
  }

  /** Whether it is a slot whose address nothing else has. */
  private isPrivate(root: Root): boolean {
    return root.kind === "instruction" && stackSlots(this.module, this.body).get(root)?.escapes.length === 0;
  }

  /** Whether it makes an object of its own, and does not just point to one. */
  private isObject(root: Root): boolean {
    if (root.kind !== "instruction") return root.kind === "variable";
    return root.call ? libraryFunction(this.module, root.call)?.allocates !== undefined : root.opcode === "alloca";
  }
}
