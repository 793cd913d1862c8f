// What printf, scanf and their kin do with their variadic arguments.
import type { CallInstruction } from "../../../ir/instructions.js";
import type { Value } from "../../../ir/values.js";
import type { LibraryFunction } from "../../../llvm/c-library.js";
import { conversionsOf, type Conversion } from "../../../semantics/format-strings/conversions.js";
import { followsC, scannedType } from "../../calls/formats.js";
import { Cell } from "../domain/cells.js";
import type { Fact, Quantity } from "../domain/facts.js";
import { exactly, knownNumber, plus, sum } from "../domain/numbers.js";
import { anyValue } from "../domain/objects.js";
import type { Format, KnownString } from "../events.js";
import type { Machine } from "../walk/machine.js";
import { noteAccess, write, writeUnseen } from "./accesses.js";
import { readString } from "./strings.js";

export function readFormatString(
  { module }: Machine,
  call: CallInstruction,
  library: LibraryFunction,
  string: KnownString | undefined,
): Format | undefined {
  if (!library.format || !string?.isTerminated || !followsC(module, call)) return undefined;
  const position = library.strings!.at(-1)!;
  const { type } = call.call.args[position]!;
  const conversions = type.kind === "pointer" && type.addressSpace === 0 && conversionsOf(string.text, library.format);
  return conversions ? { string, first: position + 1, conversions } : undefined;
}

function scanInto(machine: Machine, call: CallInstruction, pointer: Value, conversion: Conversion | undefined): void {
  const address = machine.factOf(pointer);
  const type = conversion && scannedType(machine.module, call, conversion);
  const size = type && machine.layout.storeSize(type);
  if (conversion) {
    const { letter, directive } = conversion;
    // A word has at least one character, and a NUL.
    const isWord = letter === "s" || letter === "[";
    const limit = isWord && typeof directive.width === "number" ? exactly(directive.width + 1) : undefined;
    noteAccess(machine, call, pointer, address, "write", exactly(size ?? (isWord ? 2 : 1)), {
      type,
      limit,
      conversion,
    });
  }
  if (!size) return writeUnseen(machine, address, Infinity);
  write(machine, call, address, size, (start) => [new Cell(start, start + size, type, anyValue(type), call)]);
}

/** Apart from the length of a string. With a precision, a string or a zero may print nothing. */
function leastPrinted({ letter, text }: Conversion, argument: Fact): number {
  const number = knownNumber(argument) ?? 0;
  if (/^%l*[di]$/.test(text) && Math.abs(number) < 2 ** 31) return `${number}`.length;
  return letter === "s" || letter === "n" || text.includes(".") ? 0 : 1;
}

/** Reads and writes what the arguments point to, and gives the least number of characters that a `printf` prints. */
export function applyFormat(
  machine: Machine,
  call: CallInstruction,
  library: LibraryFunction,
  format: Format | undefined,
): Quantity {
  const first = library.strings!.at(-1)! + 1;
  let printed = exactly(format?.string.text.replaceAll("%%", "%").length ?? 0);
  call.call.args.slice(first).forEach((argument, index) => {
    const conversion = format?.conversions[index];
    if (conversion && conversion.letter !== "*")
      printed = plus(printed, leastPrinted(conversion, machine.factOf(argument)) - conversion.text.length);
    // An address that is printed may be scanned again.
    if (library.format === "printf" && conversion?.operand !== "string") machine.state.expose(machine.factOf(argument));
    if (argument.type.kind !== "pointer") return;
    // A format that is not understood may have a `%n` for any argument.
    if (!format || library.format === "scanf" || conversion?.operand === "target") {
      scanInto(machine, call, argument, conversion);
    } else if (conversion?.operand === "string") {
      printed = sum(printed, readString(machine, call, argument, conversion).length, machine.state.conditions);
    }
  });
  return format?.conversions.length === call.call.args.length - first ? printed : exactly(0);
}
