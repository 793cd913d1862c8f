// How a program ends, and the little that it can learn of its surroundings.
import { formatText } from "../../ir/names.js";
import { types } from "../../model/index.js";
import { Aborted, Exited } from "../endings.js";
import { defineFunction, perRun, type Argument, type LibraryFunction, type Runtime } from "../library/interface.js";
import type { Address, Pointer } from "../values.js";
import { libraryString, loadUnsigned, pointerVariable } from "./access.js";
import { standardFiles } from "./stdio/files.js";
import type { FunctionTable } from "./table.js";

function failAssertion(runtime: Runtime, condition: Address, file: Address, line: number, owner: Address): never {
  const read = (text: Address): string => runtime.memory.readString(text);
  const place = `${read(file)}:${line}: ${owner === 0 ? "" : `${read(owner)}: `}`;
  standardFiles(runtime).stderr.write(`${place}Assertion \`${read(condition)}' failed.\n`);
  throw new Aborted(`the assertion \`${formatText(read(condition))}\` fails`);
}

function aborting(reason: string): LibraryFunction {
  return defineFunction("void", [], () => {
    throw new Aborted(reason);
  });
}

const bytesOfHandler = 128;

function atExit({ exitHandlers, memory }: Runtime, callee: Address, args: readonly Argument[]): number {
  memory.allocator.charge(bytesOfHandler);
  exitHandlers.push({ callee, args, resultType: types.void });
  return 0;
}

const localeName = perRun((runtime) => libraryString(runtime, "the name of the locale", "C"));

export const processFunctions: FunctionTable = {
  exit: defineFunction("void", ["int"], ({ runtime }, code) => runtime.exit(code)),
  "_exit _Exit quick_exit": defineFunction("void", ["int"], (_, code) => {
    throw new Exited(code);
  }),
  atexit: defineFunction("int", ["pointer"], ({ runtime }, handler) => atExit(runtime, handler, [])),
  "__cxa_atexit __cxa_thread_atexit": defineFunction("int", ["pointer", "pointer"], ({ runtime }, handler, value) =>
    atExit(runtime, handler, [{ type: types.ptr, value }]),
  ),

  abort: aborting("the program calls `abort`"),
  _ZSt9terminatev: aborting("the program calls `std::terminate`"),
  __cxa_pure_virtual: aborting("the program calls a pure virtual function"),
  __assert_fail: defineFunction("void", ["pointer", "pointer", "unsigned", "pointer"], ({ runtime }, ...args) =>
    failAssertion(runtime, ...args),
  ),
  __assert_rtn: defineFunction(
    "void",
    ["pointer", "pointer", "int", "pointer"],
    ({ runtime }, owner, file, line, condition) => failAssertion(runtime, condition, file, line, owner),
  ),

  // The first byte of a guard says whether its static variable has been initialized.
  __cxa_guard_acquire: defineFunction("int", ["pointer"], ({ runtime }, guard) =>
    Number(loadUnsigned(runtime, guard, 8) === 0n),
  ),
  __cxa_guard_release: defineFunction("void", ["pointer"], ({ runtime }, guard) => runtime.memory.fill(guard, 1, 1)),

  // The environment is empty, and no signal ever arrives.
  "getenv secure_getenv": defineFunction("pointer", ["pointer"], ({ runtime }, name) => {
    runtime.memory.readString(name);
    return 0;
  }),
  signal: defineFunction("pointer", ["int", "pointer"], () => 0),
  setlocale: defineFunction("pointer", ["int", "pointer"], ({ runtime }, _category, name) =>
    name === 0 || ["", "C", "POSIX"].includes(runtime.memory.readString(name)) ? localeName(runtime) : 0,
  ),
};

export const processVariables: Readonly<Record<string, (runtime: Runtime) => Pointer>> = {
  __dso_handle: (runtime) => pointerVariable(runtime, "`__dso_handle`", 0),
  _ZSt7nothrow: (runtime) => runtime.createObject("`std::nothrow`", 1),
  // Zero promises nothing, so the C++ library counts references with atomic instructions.
  __libc_single_threaded: (runtime) => runtime.createObject("`__libc_single_threaded`", 1),
  environ: (runtime) => pointerVariable(runtime, "`environ`", pointerVariable(runtime, "the environment", 0)),
};
