// The call stack. It is data of the interpreter's own, so no program can overflow JavaScript's.
import { RunRule } from "../engine/own-rules.js";
import type { CallSite, Registers, Segment } from "./code.js";
import type { CallStack } from "./faults.js";
import type { Memory } from "./memory/memory.js";
import type { MemoryObject } from "./memory/object.js";
import type { Address, Site, Value } from "./values.js";
import { bytes } from "./wording.js";

/** Far more than the usual 8 MB, since the interpreter's frames and slots are larger than native ones. */
const stackLimit = 2 ** 29;
/** With the limit above, calls nest as deep as the smallest native frames do. */
const frameOverhead = 1024;
/** So much that small slots fill the stack before they reach the default limit on memory. */
const slotOverhead = 192;
/** A stack that is full with more calls than this is full because of them. */
const deepRecursion = 1000;
const mostCallsShown = 8;

export class Frame {
  /** Where the arguments after the parameters lie, in a variadic function. */
  variadic: Address = 0;

  constructor(
    readonly registers: Registers,
    readonly call: CallSite,
    readonly caller: Frame | undefined,
    readonly depth: number,
    /** How many slots there were, and how large the stack was, before the call. */
    readonly slotsBefore: number,
    readonly sizeBefore: number,
  ) {}
}

export class Stack {
  top: Frame;
  /** The living slots of all frames, oldest first. */
  readonly slots: MemoryObject[] = [];
  private size = 0;

  constructor(
    private readonly memory: Memory,
    /** Stands for the system, which calls the program. */
    start: CallSite,
  ) {
    this.top = new Frame([0], start, undefined, 0, 0, 0);
  }

  push(registers: Registers, call: CallSite): void {
    this.top = new Frame(registers, call, this.top, this.top.depth + 1, this.slots.length, this.size);
    this.size += frameOverhead + 8 * registers.length;
    if (this.size > stackLimit) this.overflow(call.site);
  }

  /** Ends the innermost call at a site. */
  pop(site: Site): void {
    const { slotsBefore, sizeBefore, caller } = this.top;
    if (this.slots.length > slotsBefore) this.releaseSlots(slotsBefore, site);
    this.size = sizeBefore;
    this.top = caller!;
  }

  /** Ends the innermost call, gives its result to its caller, and says where that goes on. */
  leave(result: Value, site: Site): Segment {
    const { call } = this.top;
    this.pop(site);
    this.top.registers[call.resultRegister] = result;
    return call.next;
  }

  allocate(size: number, alignment: number, site: Site, name?: string): MemoryObject {
    this.size += size + slotOverhead;
    if (this.size > stackLimit) this.overflow(site, size);
    const object = this.memory.allocator.create("stack", size, alignment, site, name);
    this.slots.push(object);
    return object;
  }

  /** Keeps the oldest `count` slots. */
  releaseSlots(count: number, site: Site): void {
    while (this.slots.length > count) {
      const object = this.slots.pop()!;
      this.size -= object.size + slotOverhead;
      this.memory.allocator.release(object, site);
    }
  }

  *frames(): Generator<Frame> {
    for (let frame: Frame | undefined = this.top; frame; frame = frame.caller) yield frame;
  }

  read(): CallStack {
    const calls = new Set<Site>();
    let depth = 0;
    for (const { call } of this.frames()) {
      if (!call.isWritten) continue;
      depth++;
      if (calls.size < mostCallsShown) calls.add(call.site);
    }
    return { calls: [...calls], depth };
  }

  private overflow(site: Site, slotSize = 0): never {
    const { faults } = this.memory;
    faults.site = site;
    if (this.top.depth > deepRecursion) {
      const help = "give the recursion a case in which it ends, and check that each call comes nearer to it";
      return faults.stop("endless-recursion", { message: "the recursion does not end before the stack is full", help });
    }
    if (slotSize > stackLimit / 2) {
      return faults.stop(RunRule.stackOverflow, { message: `the stack has no room for a slot of ${bytes(slotSize)}` });
    }
    return faults.stop(RunRule.stackOverflow, {
      message: `the stack is full with ${this.slots.length} slots`,
      help: "each `alloca` that runs takes new memory until its function returns, so put it in the entry block",
    });
  }
}
