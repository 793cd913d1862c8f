// How a function of the C library is written. The core converts arguments and results by its prototype.
import type { Type } from "../../model/index.js";
import type { Faults } from "../faults.js";
import type { Heap } from "../memory/heap.js";
import type { Memory } from "../memory/memory.js";
import type { Target } from "../shapes.js";
import type { Address, Float, Pointer, Value } from "../values.js";

/** An argument as the caller passed it. Its value may be `Indeterminate`: see `Faults.decide`. */
export interface Argument {
  readonly type: Type;
  readonly value: Value;
}

/** What a function gets for a parameter of each C type. An indeterminate argument has been reported by then. */
export interface ParameterValues {
  int: number;
  unsigned: number;
  long: bigint;
  "long long": bigint;
  /** Without a sign, and rounded above 2^53. */
  size_t: number;
  pointer: Address;
  float: number;
  double: number;
  /** In the format that the call gives it. */
  "long double": Argument;
  /** The variadic arguments. */
  "...": readonly Argument[];
  /** The arguments that the list has not yet given out. */
  va_list: readonly Argument[];
}

/** What a function returns for each C type. An integer is cut to its width. */
export interface ResultValues {
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is used as a return type
  void: void;
  int: number;
  unsigned: number;
  long: number | bigint;
  "long long": number | bigint;
  size_t: number | bigint;
  pointer: Address;
  /** A number is rounded to the type, and a bigint is the bits of a NaN. */
  float: Float;
  double: Float;
  /** Already in the form of `resultType`, as a struct or a `long double` is. */
  value: Value;
}

/** A request to call a function of the program. */
export interface Callback {
  readonly callee: Address;
  readonly args: readonly Argument[];
  readonly resultType: Type;
}

/**
 * A function that calls back into the program is a generator, so that the call stack stays the interpreter's own. It
 * yields each call, and gets its result, which may be `Indeterminate`.
 */
export type Routine<Result> = Generator<Callback, Result, Value>;

/** All of the outside world that a program can reach. */
export interface Streams {
  /** The next bytes of standard input; none at its end. */
  read(): Uint8Array;
  write(stream: "stdout" | "stderr", bytes: Uint8Array): void;
}

/** One run of one program. To end it, throw one of the classes of `endings.ts`. */
export interface Runtime {
  readonly target: Target;
  readonly memory: Memory;
  readonly heap: Heap;
  readonly faults: Faults;
  readonly streams: Streams;
  /** What `exit` calls, last first, before the program's destructors. */
  readonly exitHandlers: Callback[];
  /** Runs the handlers and destructors, and ends the run. */
  exit(code: number): Routine<never>;
  /** Zeroed memory that lives as long as the run. @param name how messages call it, as "`errno`" */
  createObject(name: string, size: number): Pointer;
}

/** One call of a library function. */
export interface LibraryCall {
  readonly runtime: Runtime;
  /** Without the `@`. */
  readonly name: string;
  /** What the call expects, which need not be what the function has. */
  readonly resultType: Type;
}

type ValuesOf<Parameters extends readonly (keyof ParameterValues)[]> = {
  [Index in keyof Parameters]: ParameterValues[Parameters[Index]];
};

export interface LibraryFunction {
  readonly result: keyof ResultValues;
  readonly parameters: readonly (keyof ParameterValues)[];
  readonly body: (call: LibraryCall, ...args: never[]) => unknown;
}

/** `defineFunction("size_t", ["pointer"], ({ runtime }, text) => runtime.memory.readString(text).length)` */
export function defineFunction<
  Result extends keyof ResultValues,
  const Parameters extends readonly (keyof ParameterValues)[],
>(
  result: Result,
  parameters: Parameters,
  body: (call: LibraryCall, ...args: ValuesOf<Parameters>) => ResultValues[Result] | Routine<ResultValues[Result]>,
): LibraryFunction {
  return { result, parameters, body: body as unknown as LibraryFunction["body"] };
}

/** What a program may use without defining it. */
export interface Library {
  readonly functions: ReadonlyMap<string, LibraryFunction>;
  /** Each gives the address of an external variable such as `stdout`, and is called at most once in a run. */
  readonly variables: ReadonlyMap<string, (runtime: Runtime) => Pointer>;
}

/** State that each run has for itself, made when it is first asked for. */
export function perRun<State extends object>(create: (runtime: Runtime) => State): (runtime: Runtime) => State {
  const states = new WeakMap<Runtime, State>();
  return (runtime) => {
    let state = states.get(runtime);
    if (!state) states.set(runtime, (state = create(runtime)));
    return state;
  };
}
