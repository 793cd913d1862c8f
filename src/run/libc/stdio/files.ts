// The `FILE *` of each standard stream, and the functions that ask or change its state.
import { historyOf } from "../../faults.js";
import {
  defineFunction,
  perRun,
  type LibraryCall,
  type LibraryFunction,
  type Runtime,
} from "../../library/interface.js";
import { Pointer, toUnsigned, type Address } from "../../values.js";
import { describeObject, hex } from "../../wording.js";
import { pointerVariable } from "../access.js";
import { failWith, setErrno } from "../errno.js";
import type { FunctionTable } from "../table.js";
import { StandardFile } from "./file.js";

const names = ["stdin", "stdout", "stderr"] as const;

/** The size of glibc's `FILE`. Its zeros send the inline `getc` and `putc` of glibc's headers to `__uflow` and `__overflow`. */
const sizeOfFile = 216;

export const standardFiles = perRun((runtime) => ({
  stdin: new StandardFile(runtime, "stdin", 0),
  stdout: new StandardFile(runtime, "stdout", 1),
  stderr: new StandardFile(runtime, "stderr", 2),
}));

const handles = perRun((runtime) => names.map((name) => runtime.createObject(`the stream of \`${name}\``, sizeOfFile)));

export function fileWithDescriptor(runtime: Runtime, descriptor: number): StandardFile | undefined {
  const name = names[descriptor];
  return name && standardFiles(runtime)[name];
}

/** The stream that a `FILE *` stands for. With any other pointer the C library crashes, so the run ends. */
export function fileAt({ runtime, name }: LibraryCall, address: Address): StandardFile {
  const pointer = runtime.memory.resolve(address);
  const needs = `\`@${name}\` needs a \`FILE *\`, but gets`;
  const help = "declare the stream as `@stdout = external global ptr`, load that variable, and pass what it holds";
  if (!(pointer instanceof Pointer)) {
    const given = pointer === 0 ? "null" : `the address ${hex(toUnsigned(pointer, runtime.target.pointerBits))}`;
    return runtime.faults.stop("stream-misuse", { message: `${needs} ${given}`, help });
  }
  const { object, offset } = pointer;
  const file =
    offset === 0 &&
    fileWithDescriptor(
      runtime,
      handles(runtime).findIndex((it) => it.object === object),
    );
  if (file) return file;
  const message = `${needs} the address of ${describeObject(object)}`;
  return runtime.faults.stop("stream-misuse", { message, related: historyOf(object), help });
}

/** For a function whose first argument is a stream, and which has no use for the others. */
export function defineOnFile(body: (file: StandardFile, runtime: Runtime) => number): LibraryFunction {
  return defineFunction("int", ["pointer"], (call, stream) => body(fileAt(call, stream), call.runtime));
}

function clearErrors(call: LibraryCall, stream: Address): void {
  const file = fileAt(call, stream);
  file.hasEnded = file.hasFailed = false;
}

function checkFile(call: LibraryCall, stream: Address): void {
  fileAt(call, stream);
}

export const fileFunctions: FunctionTable = {
  "fflush fflush_unlocked": defineFunction("int", ["pointer"], (call, stream) => {
    if (stream !== 0) fileAt(call, stream);
    return 0;
  }),
  fclose: defineOnFile((file, runtime) => {
    if (!file.isOpen) return failWith(runtime, "EBADF");
    file.isOpen = false;
    return 0;
  }),
  feof: defineOnFile((file) => Number(file.hasEnded)),
  ferror: defineOnFile((file) => Number(file.hasFailed)),
  "fileno _fileno": defineOnFile((file) => file.descriptor),
  "clearerr rewind": defineFunction("void", ["pointer"], clearErrors),
  setvbuf: defineOnFile(() => 0),
  "setbuf setlinebuf flockfile funlockfile": defineFunction("void", ["pointer"], checkFile),
  // The streams behave as pipes do.
  fseek: defineOnFile((_, runtime) => failWith(runtime, "ESPIPE")),
  ftell: defineFunction("long", ["pointer"], (call, stream) => {
    checkFile(call, stream);
    return failWith(call.runtime, "ESPIPE");
  }),
  isatty: defineFunction("int", ["int"], ({ runtime }) => {
    setErrno(runtime, "ENOTTY");
    return 0;
  }),
  "fdopen __acrt_iob_func": defineFunction("pointer", ["int"], ({ runtime }, descriptor) => {
    const handle = handles(runtime)[descriptor];
    if (!handle) setErrno(runtime, "EBADF");
    return handle ?? 0;
  }),
};

/** macOS has names of its own for them. */
export const fileVariables = Object.fromEntries(
  names.map((name, descriptor) => [
    `${name} __${name}p`,
    (runtime: Runtime): Pointer => pointerVariable(runtime, `the variable \`@${name}\``, handles(runtime)[descriptor]!),
  ]),
);
