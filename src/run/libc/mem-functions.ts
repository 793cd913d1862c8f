// The `mem` functions.
import { historyOf } from "../faults.js";
import { defineFunction, type LibraryCall, type Runtime } from "../library/interface.js";
import { Pointer, type Address } from "../values.js";
import { bytes, describeObject } from "../wording.js";
import { advance, foundAt } from "./access.js";
import type { FunctionTable } from "./table.js";

/** Compilers copy a struct onto itself, so the same range on both sides is no fault. */
export function checkDisjoint(
  { runtime, name }: Pick<LibraryCall, "runtime" | "name">,
  destination: Address,
  source: Address,
  size: number,
): void {
  const [to, from] = [runtime.memory.resolve(destination), runtime.memory.resolve(source)];
  if (!(to instanceof Pointer && from instanceof Pointer) || to.object !== from.object) return;
  const distance = Math.abs(to.offset - from.offset);
  if (distance === 0 || distance >= size) return;
  runtime.faults.report("memcpy-overlap", () => ({
    message: `\`@${name}\` copies ${bytes(size)} from offset ${from.offset} to offset ${to.offset} of ${describeObject(to.object)}, and the two ranges overlap`,
    related: historyOf(to.object),
    help: `call \`${name.startsWith("llvm.") ? "llvm." : ""}memmove\`, which allows that`,
  }));
}

function copy(call: LibraryCall, destination: Address, source: Address, size: number): Address {
  checkDisjoint(call, destination, source, size);
  call.runtime.memory.copy(destination, source, size);
  return destination;
}

function compare({ memory }: Runtime, left: Address, right: Address, size: number): number {
  if (size === 0) return 0;
  // All of both ranges has to exist, although only the bytes up to the first difference decide.
  const [one, other] = [memory.check(left, "reads", size), memory.check(right, "reads", size)];
  for (let index = 0; index < size; index++) {
    const difference = memory.readByte(one, index) - memory.readByte(other, index);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The index of the first such byte, or -1. */
function search({ memory }: Runtime, start: Address, byte: number, size: number): number {
  for (let index = 0; index < size; index++) if (memory.readByte(start, index) === (byte & 0xff)) return index;
  return -1;
}

// A `_chk` function of `_FORTIFY_SOURCE` has the size of the object as a further argument, which the interpreter knows anyway.
export const byteFunctions: FunctionTable = {
  "memcpy __memcpy_chk": defineFunction("pointer", ["pointer", "pointer", "size_t"], copy),
  mempcpy: defineFunction("pointer", ["pointer", "pointer", "size_t"], (call, to, from, size) =>
    advance(call.runtime, copy(call, to, from, size), size),
  ),
  "memmove __memmove_chk": defineFunction(
    "pointer",
    ["pointer", "pointer", "size_t"],
    ({ runtime }, to, from, size) => {
      runtime.memory.copy(to, from, size);
      return to;
    },
  ),
  bcopy: defineFunction("void", ["pointer", "pointer", "size_t"], ({ runtime }, from, to, size) =>
    runtime.memory.copy(to, from, size),
  ),
  memccpy: defineFunction("pointer", ["pointer", "pointer", "int", "size_t"], (call, to, from, byte, size) => {
    const length = search(call.runtime, from, byte, size) + 1;
    copy(call, to, from, length || size);
    return length === 0 ? 0 : advance(call.runtime, to, length);
  }),
  "memset __memset_chk": defineFunction("pointer", ["pointer", "int", "size_t"], ({ runtime }, to, byte, size) => {
    runtime.memory.fill(to, byte & 0xff, size);
    return to;
  }),
  "bzero explicit_bzero": defineFunction("void", ["pointer", "size_t"], ({ runtime }, to, size) =>
    runtime.memory.fill(to, 0, size),
  ),
  memset_pattern16: defineFunction("void", ["pointer", "pointer", "size_t"], ({ runtime }, to, pattern, size) => {
    for (let at = 0; at < size; at += 16)
      runtime.memory.copy(advance(runtime, to, at), pattern, Math.min(16, size - at));
  }),
  "memcmp bcmp": defineFunction("int", ["pointer", "pointer", "size_t"], ({ runtime }, left, right, size) =>
    compare(runtime, left, right, size),
  ),
  memchr: defineFunction("pointer", ["pointer", "int", "size_t"], ({ runtime }, start, byte, size) =>
    foundAt(runtime, start, search(runtime, start, byte, size)),
  ),
  memrchr: defineFunction("pointer", ["pointer", "int", "size_t"], ({ runtime }, start, byte, size) => {
    for (let index = size - 1; index >= 0; index--) {
      if (runtime.memory.readByte(start, index) === (byte & 0xff)) return advance(runtime, start, index);
    }
    return 0;
  }),
};
