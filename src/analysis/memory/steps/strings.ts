// The strings that the C library reads.
import type { CallInstruction } from "../../../ir/instructions.js";
import type { Value } from "../../../ir/values.js";
import type { Conversion } from "../../../semantics/format-strings/conversions.js";
import { slice, type Cell } from "../domain/cells.js";
import type { Pointer, Quantity } from "../domain/facts.js";
import { exactly, knownNumber, someNumber } from "../domain/numbers.js";
import type { KnownString } from "../events.js";
import type { Machine } from "../walk/machine.js";
import { accessedPointer, noteAccess } from "./accesses.js";
import { leavesOf } from "./constants.js";

/** In bytes. A string is read anew at each call. */
const longestString = 4096;

/** The bytes of a cell, up to a NUL if it has one. */
function textOf(machine: Machine, held: Cell): string | undefined {
  const { value, start, end, valueStart } = held;
  if (value.kind === "zeros") return "\0";
  if (value.kind === "literal" && value.source.kind === "string") {
    const { text } = value.source;
    return text.length === held.valueEnd - valueStart ? text.slice(start - valueStart, end - valueStart) : undefined;
  }
  machine.budget.spendOn(end - start);
  let text = "";
  for (const leaf of leavesOf(machine, held)) {
    const byte =
      leaf.value.kind === "zeros" ? 0 : leaf.valueEnd - leaf.valueStart === 1 ? knownNumber(leaf.value) : undefined;
    if (byte === undefined) return undefined;
    text += String.fromCharCode(byte & 0xff);
    if (byte === 0) break;
  }
  return text;
}

function knownString(machine: Machine, { object, offset }: Pointer): KnownString | undefined {
  const start = knownNumber(offset);
  const size = knownNumber(object.size) ?? Infinity;
  if (start === undefined || start < 0 || start >= size) return undefined;
  const end = Math.min(size, start + longestString);
  let text = "";
  const cells = slice(machine.state.cellsOf(object), start, end);
  for (const held of cells) {
    const part = textOf(machine, held);
    if (part === undefined) return undefined;
    const nul = part.indexOf("\0");
    text += nul < 0 ? part : part.slice(0, nul);
    if (nul < 0 && held.end < size) continue;
    const constant = held === cells[0] && held.value.kind === "literal" ? held.value.source : undefined;
    return { text, isTerminated: nul >= 0, constant };
  }
  return undefined;
}

/** The length of a string: a number if its bytes are known, and else the same variable for as long as they stay. */
function lengthOf({ state }: Machine, target: Pointer | undefined, string: KnownString | undefined): Quantity {
  if (string?.isTerminated) return exactly(string.text.length);
  const isAtStart = target !== undefined && knownNumber(target.offset) === 0;
  const known = isAtStart ? state.stringLengthOf(target.object) : undefined;
  if (known) return known;
  const length = someNumber({ min: 0, max: Infinity });
  if (isAtStart)
    state.record(target.object, state.cellsOf(target.object), state.recorded(target.object)?.ending, length);
  return length;
}

export interface StringRead {
  readonly string: KnownString | undefined;
  readonly length: Quantity;
}

export function readString(
  machine: Machine,
  call: CallInstruction,
  pointer: Value,
  conversion?: Conversion,
): StringRead {
  const address = machine.factOf(pointer);
  const target = accessedPointer(address);
  const string = target && knownString(machine, target);
  const start = knownNumber(target?.offset);
  const first =
    target && start !== undefined ? slice(machine.state.cellsOf(target.object), start, start + 1)[0] : undefined;
  const found = first ? leavesOf(machine, first) : [];
  noteAccess(machine, call, pointer, address, "read", exactly(1), { found, string: string ?? "unknown", conversion });
  return { string, length: lengthOf(machine, target, string) };
}
