// `malloc` and its kin, and `new` and `delete`.
import { isPowerOfTwo } from "../../llvm/powers-of-two.js";
import { Aborted } from "../endings.js";
import { historyOf } from "../faults.js";
import { defineFunction, type LibraryCall, type Runtime } from "../library/interface.js";
import { Pointer, type Address } from "../values.js";
import { storePointer } from "./access.js";
import { errorNumbers, setErrno } from "./errno.js";
import type { FunctionTable } from "./table.js";

/** What releases the memory of each allocator of C++. All other memory goes to `free`. */
const releasers = new Map([
  ["new", "delete"],
  ["new[]", "delete[]"],
]);

function orNoMemory(runtime: Runtime, pointer: Address): Address {
  if (pointer === 0) setErrno(runtime, "ENOMEM");
  return pointer;
}

function allocateAligned({ runtime, name }: LibraryCall, alignment: number, size: number): Address {
  if (isPowerOfTwo(alignment)) return orNoMemory(runtime, runtime.heap.allocate(size, name, Math.max(alignment, 16)));
  setErrno(runtime, "EINVAL");
  return 0;
}

function release({ heap, faults }: Runtime, pointer: Address, releaser: string): void {
  const object = heap.free(pointer);
  const wanted = object && (releasers.get(object.name) ?? "free");
  if (!object || wanted === releaser) return;
  faults.report("invalid-free", () => ({
    message: `\`${releaser}\` gets memory from \`${object.name}\``,
    related: historyOf(object).slice(0, 1),
    help: `release it with \`${wanted}\``,
  }));
}

function resize({ runtime, name }: LibraryCall, pointer: Address, size: number): Address {
  if (size > 0 || pointer === 0) return orNoMemory(runtime, runtime.heap.reallocate(pointer, size, name));
  release(runtime, pointer, "free");
  return 0;
}

/** The mangled names of one operator, with `size_t` as each of the three types that it may be. */
function mangled(...patterns: readonly string[]): string {
  return patterns.flatMap((pattern) => [..."mjy"].map((letter) => pattern.replace("#", letter))).join(" ");
}

function defineOperators(allocator: string, newCode: string, deleteCode: string): FunctionTable {
  const [aligned, nothrow] = ["St11align_val_t", "RKSt9nothrow_t"];
  const allocate = ({ runtime, name }: LibraryCall, size: number, alignment?: number): Address => {
    const pointer = runtime.heap.allocate(size, allocator, alignment);
    if (pointer !== 0 || name.endsWith(nothrow)) return pointer;
    throw new Aborted(`\`${allocator}\` cannot allocate ${size} bytes`);
  };
  const deletions = ["", "#", aligned, `#${aligned}`, nothrow, aligned + nothrow].map((rest) => deleteCode + rest);
  return {
    [mangled(`${newCode}#`, `${newCode}#${nothrow}`)]: defineFunction("pointer", ["size_t"], allocate),
    [mangled(`${newCode}#${aligned}`, `${newCode}#${aligned}${nothrow}`)]: defineFunction(
      "pointer",
      ["size_t", "size_t"],
      allocate,
    ),
    [mangled(...deletions)]: defineFunction("void", ["pointer"], ({ runtime }, pointer) =>
      release(runtime, pointer, releasers.get(allocator)!),
    ),
  };
}

export const heapFunctions: FunctionTable = {
  malloc: defineFunction("pointer", ["size_t"], ({ runtime, name }, size) =>
    orNoMemory(runtime, runtime.heap.allocate(size, name)),
  ),
  calloc: defineFunction("pointer", ["size_t", "size_t"], ({ runtime, name }, count, size) => {
    const pointer = runtime.heap.allocate(count * size, name);
    if (pointer !== 0) runtime.memory.fill(pointer, 0, count * size);
    return orNoMemory(runtime, pointer);
  }),
  realloc: defineFunction("pointer", ["pointer", "size_t"], resize),
  reallocarray: defineFunction("pointer", ["pointer", "size_t", "size_t"], (call, pointer, count, size) =>
    resize(call, pointer, count * size),
  ),
  "aligned_alloc memalign": defineFunction("pointer", ["size_t", "size_t"], allocateAligned),
  posix_memalign: defineFunction("int", ["pointer", "size_t", "size_t"], (call, result, alignment, size) => {
    if (!isPowerOfTwo(alignment) || 8 * alignment < call.runtime.target.pointerBits) return errorNumbers.EINVAL;
    const pointer = allocateAligned(call, alignment, size);
    if (pointer === 0) return errorNumbers.ENOMEM;
    storePointer(call.runtime, result, pointer);
    return 0;
  }),
  free: defineFunction("void", ["pointer"], ({ runtime }, pointer) => release(runtime, pointer, "free")),
  malloc_usable_size: defineFunction("size_t", ["pointer"], ({ runtime }, address) => {
    const pointer = runtime.memory.resolve(address);
    return pointer instanceof Pointer ? pointer.object.size : 0;
  }),
  ...defineOperators("new", "_Znw", "_ZdlPv"),
  ...defineOperators("new[]", "_Zna", "_ZdaPv"),
};
