// The types of the library's `run`. They mention nothing of the interpreter, which is private.
import type { CheckResult } from "../engine/diagnostic.js";
import type { Outcome } from "./outcomes.js";

/** A pointer that a host function gets. Each access is checked as the program's own are. */
export interface HostPointer {
  read(size: number): Uint8Array;
  /** The C string that it points to, as UTF-8. */
  readString(): string;
  write(bytes: Uint8Array): void;
}

/** An `i1` is a boolean, and an integer of more than 32 bits a bigint. Integers are read with a sign. */
export type HostValue = boolean | number | bigint | HostPointer | null;

/** A string becomes a new C string on the heap. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is used as a return type
export type HostResult = HostValue | string | void;

/** Its parameters are `HostValue`s, of the kinds that the program's declaration says. */
export type HostFunction = (...args: never[]) => HostResult;

export interface ProgramOptions {
  /** What `main` gets after the program's name. */
  readonly args?: readonly string[] | undefined;
  /** All of the input, or a function that gives its next part, and an empty one at its end. There is none by default. */
  readonly stdin?: string | Uint8Array | (() => string | Uint8Array) | undefined;
  /** Gets the output as it is written. The result then has none. */
  readonly stdout?: ((bytes: Uint8Array) => void) | undefined;
  readonly stderr?: ((bytes: Uint8Array) => void) | undefined;
  /** By name, functions that the program declares. They go before those of the C library. */
  readonly functions?: Readonly<Record<string, HostFunction>> | undefined;
  /** How many instructions may run; 2,000,000,000 by default. */
  readonly maxSteps?: number | undefined;
  /** How many megabytes the program may use; 1024 by default. */
  readonly maxMemory?: number | undefined;
  /** Writes a line to `stderr` for each call, or for each instruction too. */
  readonly trace?: "calls" | "instructions" | undefined;
}

export interface RunResult {
  /** `exited` if the program came to its own end without a fault. */
  readonly outcome: Outcome;
  /** What `irsem run` would exit with. */
  readonly exitCode: number;
  /** What the program wrote, as UTF-8. */
  readonly stdout: string;
  readonly stderr: string;
  /** The faults, and what `check` finds. `format` takes this list. */
  readonly files: readonly CheckResult[];
}
