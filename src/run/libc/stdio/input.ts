// Input without a format.
import { defineFunction, type LibraryCall } from "../../library/interface.js";
import type { Address } from "../../values.js";
import { loadPointer, loadUnsigned, storeInteger, storePointer } from "../access.js";
import { failWith } from "../errno.js";
import type { FunctionTable } from "../table.js";
import { endOfFile } from "./file.js";
import { defineOnFile, fileAt, standardFiles } from "./files.js";

const newline = 10;
/** The size of the buffer that glibc's `getline` starts with. */
const firstLineBuffer = 120;

function readDelimited(call: LibraryCall, bufferAt: Address, sizeAt: Address, last: number, stream: Address): number {
  const { runtime, name } = call;
  if (bufferAt === 0 || sizeAt === 0) return failWith(runtime, "EINVAL");
  const file = fileAt(call, stream);
  const { pointerBits } = runtime.target;
  let buffer = loadPointer(runtime, bufferAt);
  const size = buffer === 0 ? 0 : Number(loadUnsigned(runtime, sizeAt, pointerBits));
  const line = file.takeText(Infinity, last & 0xff);
  if (size <= line.length) {
    const first = size || firstLineBuffer;
    const grown = first > line.length ? first : Math.max(line.length + 1, 2 * first);
    buffer = runtime.heap.reallocate(size === 0 ? 0 : buffer, grown, name);
    storePointer(runtime, bufferAt, buffer);
    storeInteger(runtime, sizeAt, pointerBits, grown);
  }
  if (line === "") return endOfFile;
  runtime.memory.writeString(buffer, line);
  return line.length;
}

export const inputFunctions: FunctionTable = {
  "getchar getchar_unlocked": defineFunction("int", [], ({ runtime }) => standardFiles(runtime).stdin.take()),
  "fgetc getc _IO_getc fgetc_unlocked getc_unlocked __uflow": defineOnFile((file) => file.take()),
  ungetc: defineFunction("int", ["int", "pointer"], (call, code, stream) => {
    const file = fileAt(call, stream);
    return code !== endOfFile && file.unread(code & 0xff) ? code & 0xff : endOfFile;
  }),
  "fgets fgets_unlocked": defineFunction("pointer", ["pointer", "int", "pointer"], (call, buffer, size, stream) => {
    const line = fileAt(call, stream).takeText(size - 1, newline);
    if (line === "" && size !== 1) return 0;
    call.runtime.memory.writeString(buffer, line);
    return buffer;
  }),
  gets: defineFunction("pointer", ["pointer"], ({ runtime }, buffer) => {
    const line = standardFiles(runtime).stdin.takeText(Infinity, newline);
    if (line === "") return 0;
    runtime.memory.writeString(buffer, line.endsWith("\n") ? line.slice(0, -1) : line);
    return buffer;
  }),
  getline: defineFunction("size_t", ["pointer", "pointer", "pointer"], (call, bufferAt, sizeAt, stream) =>
    readDelimited(call, bufferAt, sizeAt, newline, stream),
  ),
  "getdelim __getdelim": defineFunction("size_t", ["pointer", "pointer", "int", "pointer"], readDelimited),
  "fread fread_unlocked": defineFunction(
    "size_t",
    ["pointer", "size_t", "size_t", "pointer"],
    (call, buffer, size, count, stream) => {
      const data = fileAt(call, stream).takeText(size * count);
      call.runtime.memory.writeBytes(buffer, data);
      return size && Math.floor(data.length / size);
    },
  ),
  "read \x01_read": defineFunction("size_t", ["int", "pointer", "size_t"], ({ runtime }, descriptor, buffer, size) => {
    const { stdin } = standardFiles(runtime);
    if (descriptor !== stdin.descriptor) return failWith(runtime, "EBADF");
    if (size === 0 || stdin.peek() === endOfFile) return 0;
    const data = stdin.takeText(Math.min(size, stdin.waiting));
    runtime.memory.writeBytes(buffer, data);
    return data.length;
  }),
};
