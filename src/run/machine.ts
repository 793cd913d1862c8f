// What the prepared steps of a program see of its run. processor.ts holds it, and drives them.
import type { Func } from "../model/index.js";
import type { VariadicArguments } from "./calls/variadic.js";
import type { CallSite, Code } from "./code.js";
import type { Globals } from "./globals.js";
import type { Library, Runtime, Streams } from "./library/interface.js";
import type { Linking } from "./link.js";
import type { Stack } from "./stack.js";
import type { TraceOptions, Tracer } from "./trace.js";

export interface MachineOptions {
  readonly library: Library;
  readonly streams: Streams;
  /** `argv`, the program's name included. */
  readonly args: readonly string[];
  /** In bytes. */
  readonly maxMemory: number;
  readonly tracksLeaks: boolean;
  readonly trace: TraceOptions | undefined;
  /** Runs every instruction by its general definition, which is what tests compare the fast paths with. */
  readonly withoutFastPaths?: boolean | undefined;
}

export interface Machine extends Runtime {
  readonly options: MachineOptions;
  readonly library: Library;
  readonly linking: Linking;
  readonly globals: Globals;
  readonly stack: Stack;
  readonly variadic: VariadicArguments;
  readonly tracer: Tracer | undefined;
  /** Prepares the function on its first call. */
  codeOf(definition: Func): Code;
  /** Whether it is the system that calls: `main`, a constructor or a destructor may have any signature. */
  isStartup(call: CallSite): boolean;
}
