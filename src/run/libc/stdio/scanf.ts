// The `scanf` family.
import { defineFunction, type Runtime } from "../../library/interface.js";
import type { Address } from "../../values.js";
import type { FunctionTable } from "../table.js";
import { endOfFile, type ByteSource } from "./file.js";
import { fileAt, standardFiles } from "./files.js";
import { scanFormat } from "./scan-format.js";

function stringSource({ memory }: Runtime, text: Address): ByteSource {
  let position = 0;
  const peek = (): number => memory.readStringByte(text, position) || endOfFile;
  const take = (): number => {
    const byte = peek();
    if (byte !== endOfFile) position++;
    return byte;
  };
  return { peek, take };
}

/** glibc's headers send a call to the function for the chosen standard of C. */
const spellings = (name: string): string => `${name} __isoc99_${name} __isoc23_${name}`;

/** @param v what sets the names of the functions that take a `va_list` apart */
function family(v: "" | "v", rest: "..." | "va_list"): FunctionTable {
  return {
    [spellings(`${v}scanf`)]: defineFunction("int", ["pointer", rest], (call, format, args) =>
      scanFormat(call, standardFiles(call.runtime).stdin, format, args),
    ),
    [spellings(`${v}fscanf`)]: defineFunction("int", ["pointer", "pointer", rest], (call, stream, format, args) =>
      scanFormat(call, fileAt(call, stream), format, args),
    ),
    [spellings(`${v}sscanf`)]: defineFunction("int", ["pointer", "pointer", rest], (call, text, format, args) =>
      scanFormat(call, stringSource(call.runtime, text), format, args),
    ),
  };
}

export const scanfFunctions: FunctionTable = {
  ...family("", "..."),
  ...family("v", "va_list"),
  // What the inline functions in the headers of Windows call.
  __stdio_common_vfscanf: defineFunction(
    "int",
    ["long long", "pointer", "pointer", "pointer", "va_list"],
    (call, _options, stream, format, _locale, args) => scanFormat(call, fileAt(call, stream), format, args),
  ),
  __stdio_common_vsscanf: defineFunction(
    "int",
    ["long long", "pointer", "size_t", "pointer", "pointer", "va_list"],
    (call, _options, text, _size, format, _locale, args) =>
      scanFormat(call, stringSource(call.runtime, text), format, args),
  ),
};
