// What the C runtime does around `main`.
import { formatText } from "../ir/names.js";
import { types, type Func } from "../model/index.js";
import { fromUtf8 } from "../source/bytes.js";
import { Unsupported } from "./endings.js";
import { perRun, type Argument, type Callback, type Routine } from "./library/interface.js";
import type { Machine } from "./machine.js";
import { scalarIn, toInteger, type Address, type Integer, type Value } from "./values.js";

/** The functions of `llvm.global_ctors` or `llvm.global_dtors`, by rising priority. */
function listedFunctions({ linking, globals }: Machine, name: string): Callback[] {
  return linking
    .definitionsOf(name)
    .flatMap((list) => (list.kind === "variable" ? (globals.valueOf(list.initializer!, list) as Value[][]) : []))
    .map(([priority, callee]) => ({ priority: (priority as number) >>> 0, callee: scalarIn(callee!) }))
    .filter(({ callee }) => callee !== 0)
    .sort((left, right) => left.priority - right.priority)
    .map(({ callee }) => ({ callee, args: [], resultType: types.void }));
}

/** The system calls the functions that these sections point to. */
const calledSections = /^(\.((pre)?init_array|fini_array|[cd]tors)(\.|$)|\.CRT\$X|__DATA, ?__mod_(init|term)_func)/;

function refuseCalledSections({ linking, faults }: Machine): void {
  for (const global of linking.modules.flatMap(({ globals }) => globals)) {
    if (global.kind !== "variable" || !global.initializer || !calledSections.test(global.section ?? "")) continue;
    faults.site = global;
    throw new Unsupported(`a constructor or destructor in the section \`${formatText(global.section!)}\``);
  }
}

/** A null-terminated array of C strings. */
function stringArray(machine: Machine, name: string, texts: readonly string[]): Address {
  const { memory, target } = machine;
  const pointerShape = target.shapeOf(types.ptr);
  const array = machine.createObject(`\`${name}\``, (texts.length + 1) * pointerShape.size);
  texts.forEach((text, index) => {
    const bytes = fromUtf8(text);
    const string = machine.createObject(`\`${name}[${index}]\``, bytes.length + 1);
    memory.writeBytes(string, bytes);
    memory.typed.write(pointerShape, array.object, index * pointerShape.size, string);
  });
  return array;
}

export function* runProgram(machine: Machine, main: Func): Routine<never> {
  const { options, globals, faults } = machine;
  refuseCalledSections(machine);
  const args: Argument[] = [
    { type: types.i32, value: options.args.length },
    { type: types.ptr, value: stringArray(machine, "argv", options.args) },
    { type: types.ptr, value: stringArray(machine, "envp", []) },
  ];
  for (const constructor of listedFunctions(machine, "llvm.global_ctors")) yield { ...constructor, args };
  const { returnType } = main.valueType;
  const result = yield { callee: globals.valueOf(main, main) as Address, args, resultType: returnType };
  const code = returnType.kind === "integer" ? (scalarIn(result) as Integer) : 0;
  faults.site = main;
  return yield* machine.exit(returnType === types.i1 ? Number(code !== 0) : (toInteger(code, 32) as number));
}

/** Each runs once, even if one of them calls `exit`. */
const pendingDestructors = perRun((machine) => listedFunctions(machine as Machine, "llvm.global_dtors"));

export function* runExit(machine: Machine): Routine<void> {
  const takeNext = (): Callback | undefined => machine.exitHandlers.pop() ?? pendingDestructors(machine).pop();
  for (let callback = takeNext(); callback; callback = takeNext()) yield callback;
}
