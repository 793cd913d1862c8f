// Values of any type, put together from cells and taken apart into them.
import { memberAt } from "../../../ir/indexing.js";
import type { Operation } from "../../../ir/instructions.js";
import { isAggregate, type Type } from "../../../ir/types.js";
import { instructionOf } from "../../values/definitions.js";
import { isWhole, overwrite, slice, type Cell } from "../domain/cells.js";
import { unknown, type Fact } from "../domain/facts.js";
import { zeroOf } from "../domain/merging.js";
import { knownNumber, zero } from "../domain/numbers.js";
import { anyValue } from "../domain/objects.js";
import type { Machine } from "../walk/machine.js";
import { cellsOfValue, leavesOf } from "./constants.js";

/** An object or an aggregate with more cells than this is forgotten, which bounds the cost of a write. */
export const mostCells = 256;
/** In bytes. A longer vector is read without a look at the constants in it. */
const longestScalar = 64;

/** The cells that a read of a type finds at an offset, counted from that offset for an aggregate. */
export function cellsAt(machine: Machine, cells: readonly Cell[], type: Type, start: number, size: number): Cell[] {
  if (isAggregate(type)) return slice(cells, start, start + size, -start);
  const found = slice(cells, start, start + size);
  const hasConstant = size <= longestScalar && found.some(({ value }) => value.kind === "literal");
  return hasConstant ? found.flatMap((held) => leavesOf(machine, held)) : found;
}

/** A value that was stored as one type, read as another of the same size. */
function reinterpreted(value: Fact, stored: Type, loaded: Type): Fact | undefined {
  if (stored === loaded || (stored.kind === "pointer" && loaded.kind === "pointer")) return value;
  if (loaded.kind === "pointer" && knownNumber(value) === 0) return zeroOf(loaded);
  if (loaded.kind === "integer" && value.kind === "null" && value.offset === zero) return zero;
  const isAddress = value.kind === "pointer" && (loaded.kind === "pointer" || loaded.kind === "integer");
  return isAddress || value.kind === "unwritten" ? value : undefined;
}

/** The value that the cells from `cellsAt` make up. Undefined if it is not known. */
export function valueOfCells(machine: Machine, found: readonly Cell[], type: Type): Fact | undefined {
  if (isAggregate(type)) return { kind: "aggregate", cells: found };
  const only = found.length === 1 ? found[0]! : undefined;
  let value: Fact | undefined;
  if (only?.type) value = isWhole(only) ? reinterpreted(only.value, only.type, type) : undefined;
  else if (only) value = only.value.kind === "zeros" ? zeroOf(type) : only.value;
  if (!value) machine.state.exposeAll(found);
  return value === unknown ? undefined : value;
}

interface Member {
  readonly cells: readonly Cell[];
  readonly type: Type;
  readonly offset: number;
  readonly size: number;
}

/** The member that an `extractvalue` or `insertvalue` names, and the cells of the whole. */
function memberOf(machine: Machine, { operands, details }: Operation): Member | undefined {
  const { layout } = machine;
  const whole = operands[0]!;
  const wholeSize = layout.storeSize(whole.type);
  let [type, offset]: [Type | undefined, number] = [whole.type, 0];
  for (const { integer } of details.indices) {
    const inner: Type | undefined = type && memberAt(type, integer);
    if (!type || !inner || !wholeSize) return undefined;
    offset +=
      type.kind === "struct" ? layout.memberOffset(type, Number(integer))! : Number(integer) * layout.allocSize(inner)!;
    type = inner;
  }
  const size = type && layout.storeSize(type);
  if (!type || !size || !wholeSize || wholeSize > Number.MAX_SAFE_INTEGER) return undefined;
  return { cells: cellsOfValue(machine.factOf(whole), whole.type, 0, wholeSize, undefined), type, offset, size };
}

export function extractMember(machine: Machine, operation: Operation): Fact | undefined {
  const member = memberOf(machine, operation);
  if (!member) return undefined;
  const { cells, type, offset, size } = member;
  const instruction = instructionOf(operation);
  const value = valueOfCells(machine, cellsAt(machine, cells, type, offset, size), type);
  if (value?.kind === "unwritten" && instruction) {
    machine.events.push({ kind: "unwritten-member", origin: value.object, ...machine.moment(instruction) });
  }
  return value ?? anyValue(type, instruction);
}

export function insertMember(machine: Machine, operation: Operation): Fact | undefined {
  const member = memberOf(machine, operation);
  const inserted = operation.operands[1]!;
  if (member?.type !== inserted.type || member.cells.length > mostCells) return undefined;
  const run = cellsOfValue(machine.factOf(inserted), member.type, member.offset, member.size, instructionOf(operation));
  machine.budget.spendOn(member.cells.length);
  return { kind: "aggregate", cells: overwrite(member.cells, run) };
}
