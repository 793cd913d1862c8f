// Reads and writes of memory.
import type { Instruction } from "../../../ir/instructions.js";
import type { Type } from "../../../ir/types.js";
import type { Value } from "../../../ir/values.js";
import { storedType } from "../../types/stored-type.js";
import { Cell, filler, overwrite, slice } from "../domain/cells.js";
import { forEachPointer, unknown, type Choice, type Fact, type Pointer, type Quantity } from "../domain/facts.js";
import { exactly, knownNumber, rangeOf, zero } from "../domain/numbers.js";
import { anyValue, type MemoryObject } from "../domain/objects.js";
import { unknownCells } from "../domain/state.js";
import type { Access } from "../events.js";
import type { Machine } from "../walk/machine.js";
import { cellsAt, mostCells, valueOfCells } from "./aggregates.js";
import { cellsOfValue } from "./constants.js";
import { unknownResult } from "./operations.js";
import { tableEntries } from "./tables.js";

const noCells: readonly Cell[] = [];
const noTargets: readonly Pointer[] = [];

/** The one object that an access goes to, unless it fails on null. */
export function accessedPointer(address: Fact): Pointer | undefined {
  if (address.kind !== "choice") return address.kind === "pointer" ? address : undefined;
  const pointers = address.options.filter((option) => option.kind === "pointer");
  return pointers.length === 1 ? pointers[0] : undefined;
}

/**
 * The objects that an address is in on the paths that have just met, if there are several. No branch has ruled one out.
 * One that is dead on only some paths is left out: there, the pointer has probably been set to its replacement.
 */
function recentTargets({ state }: Machine, address: Choice): readonly Pointer[] {
  if (state.lastChoice > address.time || accessedPointer(address)) return noTargets;
  return address.options
    .filter((option) => option.kind === "pointer")
    .filter(({ object }) => state.endingOf(object)?.holdsFrom === undefined);
}

type Details = Partial<Pick<Access, "type" | "limit" | "found" | "omission" | "string" | "conversion">>;

export function noteAccess(
  { events, state, frame }: Machine,
  instruction: Instruction,
  pointer: Value,
  address: Fact,
  deed: "read" | "write" | "update",
  size: Quantity,
  { type, limit, found = noCells, omission, string, conversion }: Details,
): void {
  // With typed pointers, an access of another type than the pointee is an error already.
  if (!instruction.call && type && pointer.type.kind === "pointer" && (pointer.type.pointee ?? type) !== type) return;
  events.push({
    kind: "access",
    instruction,
    activation: frame,
    conditions: state.conditions,
    pointer,
    address: accessedPointer(address) ?? address,
    ending: address.kind === "pointer" ? state.endingOf(address.object) : undefined,
    reads: deed !== "write",
    writes: deed !== "read",
    type,
    size,
    limit,
    found,
    omission,
    string,
    conversion,
  });
}

/** The common case in unoptimized code, where nothing can be wrong: a live variable, as it was allocated. */
function isWholeSlot({ state }: Machine, { align }: Instruction, address: Fact, type: Type): boolean {
  if (address.kind !== "pointer" || address.offset !== zero || address.object.type !== type) return false;
  const { definition } = address.object;
  return (
    definition?.kind === "instruction" && definition.align?.bytes === align?.bytes && !state.endingOf(address.object)
  );
}

/** The cells that a read of at most so many bytes may find. */
function cellsInReach({ state }: Machine, { object, offset }: Pointer, size: number): Cell[] {
  const { min, max } = rangeOf(offset, state.conditions);
  return slice(state.cellsOf(object), min, max + size);
}

/** A read whose result is not followed. */
export function readUnseen(machine: Machine, address: Fact, size: number): void {
  forEachPointer(address, (pointer) => machine.state.exposeAll(cellsInReach(machine, pointer, size)));
}

/** A write of unknown bytes to any of the places that an address may be. */
export function writeUnseen(machine: Machine, address: Fact, size: number): void {
  const { state } = machine;
  // An offset from null that is not known may be any address.
  if (address.kind === "undefined" || (address.kind === "null" && !address.offset.variable)) return;
  if (address.kind !== "pointer" && address.kind !== "choice") return state.writeAnywhere();
  readUnseen(machine, address, size);
  forEachPointer(address, ({ object, offset }) => {
    const { min, max } = rangeOf(offset, state.conditions);
    const cells = state.cellsOf(object);
    const isUnbounded = min >= max + size || cells.length > mostCells;
    if (isUnbounded) state.exposeAll(cells);
    state.write(object, isUnbounded ? unknownCells : overwrite(cells, [filler(min, max + size, unknown)]));
  });
}

function noteKept(value: Fact, holder: MemoryObject, store: Instruction): void {
  forEachPointer(value, ({ object }) => {
    if (object.kind === "stack") object.keptIn = { holder, store };
  });
}

/**
 * Writes some bytes.
 * @param cellsFrom gives the cells that the bytes make up, from an offset on
 */
export function write(
  machine: Machine,
  writer: Instruction,
  address: Fact,
  size: number,
  cellsFrom: (start: number) => readonly Cell[],
): void {
  const { state } = machine;
  const target = accessedPointer(address);
  const start = knownNumber(target?.offset);
  const run = cellsFrom(start ?? 0);
  const before = target && start !== undefined ? state.cellsOf(target.object) : undefined;
  const isFollowed = before !== undefined && before.length + run.length <= mostCells;
  if (isFollowed) {
    state.entrust(target!.object, run);
    state.write(target!.object, overwrite(before, run));
  } else {
    state.exposeAll(run);
    writeUnseen(machine, address, size);
  }
  if (!target || target.object.kind === "stack") return;
  for (let at = 0; at < run.length; at++)
    if (run[at]!.value.kind !== "number") noteKept(run[at]!.value, target.object, writer);
}

/** What a load finds. At an offset that is not known, that is only of interest if all that it may find is alike. */
function find(machine: Machine, target: Pointer, type: Type, size: number): readonly Cell[] {
  const start = knownNumber(target.offset);
  if (start !== undefined) return cellsAt(machine, machine.state.cellsOf(target.object), type, start, size);
  const inReach = cellsInReach(machine, target, size);
  machine.budget.spendOn(inReach.length);
  machine.state.exposeAll(inReach);
  return inReach.length === 1 && !inReach[0]!.type ? [filler(0, size, inReach[0]!.value)] : noCells;
}

/** Keeps a value that was not known, so that the next load from the same place gives the same one. */
function remember({ state }: Machine, { object }: Pointer, { start, end }: Cell, type: Type, value: Fact): void {
  const cells = state.cellsOf(object);
  if (value === unknown || object.isFixed || cells.length >= mostCells) return;
  const updated = overwrite(cells, [new Cell(start, end, type, value)]);
  state.record(object, updated, state.recorded(object)?.ending, state.stringLengthOf(object));
}

/** Notes that a number was read from outside the stack, where counts of references are kept. */
function readFrom(target: Pointer | undefined, value: Fact): Fact {
  if (value.kind === "number" && value.variable && target && target.object.kind !== "stack")
    value.variable.home = target.object;
  return value;
}

export function load(machine: Machine, instruction: Instruction): Fact {
  const { type, operands, flags } = instruction;
  const pointer = operands[0]!;
  const address = machine.factOf(pointer);
  const size = machine.layout.storeSize(type);
  const target = size === undefined ? undefined : accessedPointer(address);
  const found = target ? find(machine, target, type, size!) : noCells;
  if (!target) readUnseen(machine, address, size ?? Infinity);
  const only = found.length === 1 ? found[0]! : undefined;
  const omission = only?.omission && { ...only.omission, isRecent: machine.state.lastChoice < only.omission.time };
  const isPlain =
    only?.type === type &&
    only.value.kind !== "unwritten" &&
    !omission &&
    isWholeSlot(machine, instruction, address, type);
  if (!isPlain && size)
    noteAccess(machine, instruction, pointer, address, "read", exactly(size), { type, found, omission });
  if (size && address.kind === "choice") {
    for (const option of recentTargets(machine, address)) {
      const details = { type, found: find(machine, option, type, size) };
      noteAccess(machine, instruction, pointer, option, "read", exactly(size), details);
    }
  }
  // A volatile or atomic load may see anything, and may be the sign that a handler or another thread has done its work.
  if (flags.length > 0) {
    machine.state.exposeAll(found);
    if (!target || target.object.exposedAt !== undefined) machine.state.writeAnywhere();
    machine.unknownCalls++;
    return readFrom(target, anyValue(type, instruction));
  }
  const known = found.length > 0 ? valueOfCells(machine, found, type) : undefined;
  if (known) return readFrom(target, known);
  const value = anyValue(type, instruction);
  if (value.kind === "pointer" && (address.kind === "choice" || target?.offset.variable))
    value.object.entries = tableEntries(machine, address, size!);
  if (only?.value === unknown && !only.writer && !target!.offset.variable)
    remember(machine, target!, only, type, value);
  return readFrom(target, value);
}

export function store(machine: Machine, instruction: Instruction): void {
  const stored = instruction.operands[0]!;
  const pointer = instruction.operands[1]!;
  const { type } = stored;
  const value = machine.factOf(stored);
  const address = machine.factOf(pointer);
  const size = machine.layout.storeSize(type);
  if (size === undefined || size > Number.MAX_SAFE_INTEGER) {
    machine.state.expose(value);
    return writeUnseen(machine, address, Infinity);
  }
  if (size === 0) return;
  if (!isWholeSlot(machine, instruction, address, type)) {
    noteAccess(machine, instruction, pointer, address, "write", exactly(size), { type });
  }
  if (address.kind === "choice") {
    for (const option of recentTargets(machine, address))
      noteAccess(machine, instruction, pointer, option, "write", exactly(size), { type });
  }
  write(machine, instruction, address, size, (start) => cellsOfValue(value, type, start, size, instruction));
}

/** `atomicrmw`, `cmpxchg` and `va_arg`, which read and write through their first operand. */
export function update(machine: Machine, instruction: Instruction): Fact {
  const pointer = instruction.operands[0]!;
  const type = instruction.opcode === "va_arg" ? undefined : storedType(instruction);
  const size = (type && machine.layout.storeSize(type)) ?? 1;
  noteAccess(machine, instruction, pointer, machine.factOf(pointer), "update", exactly(size), { type });
  const result = unknownResult(machine, instruction);
  machine.state.writeAnywhere();
  machine.unknownCalls++;
  return readFrom(accessedPointer(machine.factOf(pointer)), result);
}
