// Output without a format.
import { defineFunction } from "../../library/interface.js";
import { describeErrno, failWith } from "../errno.js";
import type { FunctionTable } from "../table.js";
import { endOfFile, type StandardFile } from "./file.js";
import { fileAt, fileWithDescriptor, standardFiles } from "./files.js";

function putByte(file: StandardFile, code: number): number {
  return file.write(Uint8Array.of(code)) ? code & 0xff : endOfFile;
}

export const outputFunctions: FunctionTable = {
  "putchar putchar_unlocked": defineFunction("int", ["int"], ({ runtime }, code) =>
    putByte(standardFiles(runtime).stdout, code),
  ),
  "fputc putc _IO_putc fputc_unlocked putc_unlocked": defineFunction("int", ["int", "pointer"], (call, code, stream) =>
    putByte(fileAt(call, stream), code),
  ),
  __overflow: defineFunction("int", ["pointer", "int"], (call, stream, code) => putByte(fileAt(call, stream), code)),
  puts: defineFunction("int", ["pointer"], ({ runtime }, text) => {
    const line = `${runtime.memory.readString(text)}\n`;
    return standardFiles(runtime).stdout.write(line) ? line.length : endOfFile;
  }),
  "fputs fputs_unlocked \x01_fputs": defineFunction("int", ["pointer", "pointer"], (call, text, stream) =>
    fileAt(call, stream).write(call.runtime.memory.readString(text)) ? 1 : endOfFile,
  ),
  "fwrite fwrite_unlocked \x01_fwrite": defineFunction(
    "size_t",
    ["pointer", "size_t", "size_t", "pointer"],
    (call, data, size, count, stream) =>
      size > 0 && fileAt(call, stream).write(call.runtime.memory.readBytes(data, size * count)) ? count : 0,
  ),
  "write \x01_write": defineFunction("size_t", ["int", "pointer", "size_t"], ({ runtime }, descriptor, data, size) =>
    fileWithDescriptor(runtime, descriptor)?.write(runtime.memory.readBytes(data, size))
      ? size
      : failWith(runtime, "EBADF"),
  ),
  perror: defineFunction("void", ["pointer"], ({ runtime }, text) => {
    const opening = text === 0 ? "" : runtime.memory.readString(text);
    standardFiles(runtime).stderr.write(`${opening && `${opening}: `}${describeErrno(runtime)}\n`);
  }),
};
