// The `printf` family. A `_chk` function of `_FORTIFY_SOURCE` has further arguments, for checks that the interpreter makes anyway.
import { defineFunction, type Argument, type LibraryCall } from "../../library/interface.js";
import type { Address } from "../../values.js";
import { heapString, storePointer } from "../access.js";
import { failWith } from "../errno.js";
import type { FunctionTable } from "../table.js";
import type { StandardFile } from "./file.js";
import { fileAt, fileWithDescriptor, standardFiles } from "./files.js";
import { printFormat } from "./print-format.js";

type Arguments = readonly Argument[];

function toFile(call: LibraryCall, file: StandardFile | undefined, format: Address, args: Arguments): number {
  const text = printFormat(call, format, args);
  return file?.write(text) ? text.length : failWith(call.runtime, "EBADF");
}

function toBuffer(call: LibraryCall, buffer: Address, size: number, format: Address, args: Arguments): number {
  const text = printFormat(call, format, args);
  if (size > 0) call.runtime.memory.writeString(buffer, text.slice(0, size - 1));
  return text.length;
}

/** @param v what sets the names of the functions that take a `va_list` apart */
function family(v: "" | "v", rest: "..." | "va_list"): FunctionTable {
  return {
    [`${v}printf`]: defineFunction("int", ["pointer", rest], (call, format, args) =>
      toFile(call, standardFiles(call.runtime).stdout, format, args),
    ),
    [`__${v}printf_chk`]: defineFunction("int", ["int", "pointer", rest], (call, _flag, format, args) =>
      toFile(call, standardFiles(call.runtime).stdout, format, args),
    ),
    [`${v}fprintf`]: defineFunction("int", ["pointer", "pointer", rest], (call, stream, format, args) =>
      toFile(call, fileAt(call, stream), format, args),
    ),
    [`__${v}fprintf_chk`]: defineFunction(
      "int",
      ["pointer", "int", "pointer", rest],
      (call, stream, _flag, format, args) => toFile(call, fileAt(call, stream), format, args),
    ),
    [`${v}dprintf`]: defineFunction("int", ["int", "pointer", rest], (call, descriptor, format, args) =>
      toFile(call, fileWithDescriptor(call.runtime, descriptor), format, args),
    ),
    [`${v}sprintf`]: defineFunction("int", ["pointer", "pointer", rest], (call, buffer, format, args) =>
      toBuffer(call, buffer, Infinity, format, args),
    ),
    [`__${v}sprintf_chk`]: defineFunction(
      "int",
      ["pointer", "int", "size_t", "pointer", rest],
      (call, buffer, _flag, _room, format, args) => toBuffer(call, buffer, Infinity, format, args),
    ),
    [`${v}snprintf`]: defineFunction("int", ["pointer", "size_t", "pointer", rest], toBuffer),
    [`__${v}snprintf_chk`]: defineFunction(
      "int",
      ["pointer", "size_t", "int", "size_t", "pointer", rest],
      (call, buffer, size, _flag, _room, format, args) => toBuffer(call, buffer, size, format, args),
    ),
    [`${v}asprintf`]: defineFunction("int", ["pointer", "pointer", rest], (call, result, format, args) => {
      const text = printFormat(call, format, args);
      storePointer(call.runtime, result, heapString(call.runtime, call.name, text));
      return text.length;
    }),
  };
}

export const printfFunctions: FunctionTable = {
  ...family("", "..."),
  ...family("v", "va_list"),
  // What the inline functions in the headers of Windows call.
  __stdio_common_vfprintf: defineFunction(
    "int",
    ["long long", "pointer", "pointer", "pointer", "va_list"],
    (call, _options, stream, format, _locale, args) => toFile(call, fileAt(call, stream), format, args),
  ),
  __stdio_common_vsprintf: defineFunction(
    "int",
    ["long long", "pointer", "size_t", "pointer", "pointer", "va_list"],
    (call, _options, buffer, size, format, _locale, args) => toBuffer(call, buffer, size, format, args),
  ),
};
