// Pointers that are loaded from a table of functions, at an index that is not known.
import { isWhole, slice, type Cell } from "../domain/cells.js";
import type { Fact, Pointer } from "../domain/facts.js";
import { knownNumber, rangeOf } from "../domain/numbers.js";
import type { Machine } from "../walk/machine.js";
import { leavesOf } from "./constants.js";

/** Each load looks at them anew. */
const mostEntries = 256;

/** What a cell holds, if that is a function or an empty entry. */
function entryIn(held: Cell): Fact | undefined {
  const { value } = held;
  if (value.kind === "zeros" || value.kind === "null" || value.kind === "unwritten") return value;
  const isFunction = value.kind === "pointer" && value.object.kind === "function";
  return isFunction && isWhole(held) ? value : undefined;
}

/** Whether all the entries that a pointer may lead to are known. */
function addEntries(machine: Machine, { object, offset }: Pointer, size: number, entries: Fact[]): boolean {
  const room = knownNumber(object.size);
  if (room === undefined) return false;
  const { min, max } = rangeOf(offset, machine.state.conditions);
  const stride = Math.abs(offset.scale) || size;
  const first = offset.offset + Math.ceil((Math.max(min, 0) - offset.offset) / stride) * stride;
  const last = Math.min(max, room - size);
  if ((last - first) / stride > mostEntries) return false;
  const cells = machine.state.cellsOf(object);
  for (let at = first; at <= last; at += stride) {
    const found = slice(cells, at, at + size).flatMap((held) => leavesOf(machine, held));
    const entry = found.length === 1 ? entryIn(found[0]!) : undefined;
    if (!entry) return false;
    machine.budget.spendOn(4);
    if (entry.kind === "pointer") entries.push(entry);
  }
  return true;
}

/** The functions that a load of a pointer may give. Undefined if it may give anything else that can be called. */
export function tableEntries(machine: Machine, address: Fact, size: number): readonly Fact[] | undefined {
  const entries: Fact[] = [];
  const options = address.kind === "choice" ? address.options : [address];
  const areKnown = options.every((option) => option.kind !== "pointer" || addEntries(machine, option, size, entries));
  return areKnown && entries.length > 0 ? entries : undefined;
}
