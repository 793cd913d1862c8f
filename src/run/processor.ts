// One run of one program: its state, and the loop that advances it.
import { types, type Func } from "../model/index.js";
import { startRoutine } from "./calls/routines.js";
import { VariadicArguments } from "./calls/variadic.js";
import { scratchRegister, Segment, type CallSite, type Code } from "./code.js";
import { Exited } from "./endings.js";
import { Faults } from "./faults.js";
import { Globals } from "./globals.js";
import type { Callback, Library, Routine, Streams } from "./library/interface.js";
import type { Linking } from "./link.js";
import type { Machine, MachineOptions } from "./machine.js";
import { Heap } from "./memory/heap.js";
import { Memory } from "./memory/memory.js";
import { prepare } from "./prepare/function.js";
import type { Target } from "./shapes.js";
import { Stack } from "./stack.js";
import { runExit, runProgram } from "./startup.js";
import { Tracer } from "./trace.js";
import { Pointer } from "./values.js";

export class Processor implements Machine {
  readonly faults: Faults;
  readonly memory: Memory;
  readonly heap: Heap;
  readonly stack: Stack;
  readonly variadic: VariadicArguments;
  readonly globals: Globals;
  readonly library: Library;
  readonly streams: Streams;
  readonly tracer: Tracer | undefined;
  readonly exitHandlers: Callback[] = [];
  /** How many instructions have run. */
  steps = 0;
  private segment: Segment;
  private readonly prepared = new Map<Func, Code>();

  constructor(
    readonly target: Target,
    readonly linking: Linking,
    private readonly main: Func,
    readonly options: MachineOptions,
  ) {
    this.library = options.library;
    this.streams = options.streams;
    this.faults = new Faults(main, () => this.stack.read());
    this.memory = new Memory(target, this.faults, options.maxMemory);
    this.heap = new Heap(this.memory, options.tracksLeaks);
    this.globals = new Globals(this, linking, options.library);
    this.segment = new Segment(main, () => startRoutine(this, start, runProgram(this, main), () => 0));
    const start: CallSite = {
      site: main,
      isWritten: false,
      args: [],
      resultType: types.void,
      resultRegister: scratchRegister,
      next: this.segment,
    };
    this.stack = new Stack(this.memory, start);
    this.variadic = new VariadicArguments(this.memory, this.stack);
    this.tracer = options.trace && new Tracer(this, options.trace);
  }

  /** Runs about this many instructions, and leaves `faults.site` where it paused. The end of the run is thrown. */
  advance(count: number): void {
    const { stack } = this;
    let { segment } = this;
    let left = count;
    while (left > 0) {
      const { registers } = stack.top;
      const { steps } = segment;
      for (let index = 0; index < steps.length; index++) steps[index]!(registers);
      left -= segment.cost;
      segment = segment.exit(registers);
    }
    this.steps += count - left;
    this.segment = segment;
    this.faults.site = segment.site;
  }

  codeOf(definition: Func): Code {
    let code = this.prepared.get(definition);
    if (!code) this.prepared.set(definition, (code = prepare(this, definition)));
    return code;
  }

  isStartup({ site }: CallSite): boolean {
    return site === this.main;
  }

  *exit(code: number): Routine<never> {
    yield* runExit(this);
    throw new Exited(code);
  }

  createObject(name: string, size: number): Pointer {
    const pointer = new Pointer(this.memory.allocator.create("runtime", size, 16, this.faults.site, name), 0);
    this.memory.fill(pointer, 0, size);
    return pointer;
  }
}
