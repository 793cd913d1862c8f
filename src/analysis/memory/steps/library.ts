// Carries out a row of llvm/c-library.ts.
import { intrinsicName, type CallInstruction, type CallSite } from "../../../ir/instructions.js";
import type { Value } from "../../../ir/values.js";
import { errnoLocators, type LibraryFunction } from "../../../llvm/c-library.js";
import { listSize } from "../../../llvm/targets/variadic-lists.js";
import { defineModuleAnalysis } from "../../analysis.js";
import { targetOf } from "../../target.js";
import { filler, overwrite, slice, type Cell } from "../domain/cells.js";
import { unknown, zeros, type Fact, type Quantity } from "../domain/facts.js";
import { exactly, knownNumber, plus, product, rangeOf, sum, zero } from "../domain/numbers.js";
import { anyValue, type MemoryObject } from "../domain/objects.js";
import { unknownCells } from "../domain/state.js";
import type { Format } from "../events.js";
import type { Machine } from "../walk/machine.js";
import { accessedPointer, noteAccess, readUnseen, write, writeUnseen } from "./accesses.js";
import { moved } from "./addresses.js";
import { allocateOnHeap, release, unwrittenCells } from "./allocation.js";
import { applyFormat, readFormatString } from "./formats.js";
import { readString, type StringRead } from "./strings.js";

/** If so, any pointer of unknown origin may lead to `errno`, which any function of the library may set. */
const usesErrno = defineModuleAnalysis((module) => [...errnoLocators].some((name) => module.findGlobal(name)));

/** A function on numbers or strings alone, such as `pow` or `remove`, takes no pointer but those strings. */
function takesOtherPointer(call: CallSite, row: LibraryFunction): boolean {
  if (intrinsicName(call) || Object.keys(row).some((key) => key !== "strings")) return false;
  return call.args.some(({ type }, position) => type.kind === "pointer" && !row.strings?.includes(position));
}

/** Whether a call has every argument that a row names. If not, the function is another of the same name, or misdeclared. */
export function fitsRow({ call }: CallInstruction, row: LibraryFunction): boolean {
  const { args } = call;
  const isPointer = (position: number | undefined): boolean =>
    position === undefined || args[position]?.type.kind === "pointer";
  const isNumber = (position: number): boolean => args[position]?.type.kind === "integer";
  if (takesOtherPointer(call, row)) return false;
  if (!isPointer(row.destination) || (row.frees && !isPointer(0)) || (row.writes === "fill" && !isNumber(1)))
    return false;
  return (
    [row.strings, row.sources].every((it) => !it || it.every(isPointer)) &&
    [row.length, row.allocates].every((it) => !it || it.every(isNumber))
  );
}

/** One call of the C library. */
export class LibraryCall {
  format: Format | undefined = undefined;
  private readonly args: readonly Value[];
  private readonly strings: StringRead[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly call: CallInstruction,
    private readonly row: LibraryFunction,
  ) {
    this.args = call.call.args;
  }

  run(): Fact {
    const { machine, call, row, args } = this;
    for (const position of row.strings ?? []) this.strings.push(readString(machine, call, args[position]!));
    this.format = readFormatString(machine, call, row, this.strings.at(-1)?.string);
    const printed = row.format && applyFormat(machine, call, row, this.format);
    const length = row.length && this.productOf(row.length);
    const least = this.leastTouched(length);
    for (const position of row.sources ?? []) this.note(position, "read", least ?? exactly(1));
    if (row.destination !== undefined) this.writeTo(row.destination, length, least ?? plus(printed ?? zero, 1));
    const result = row.allocates && call.type.kind === "pointer" ? this.allocate(row.allocates) : this.result();
    machine.state.followsUnknownCall = false;
    if (!intrinsicName(call.call) && usesErrno(machine.module)) machine.state.writeForeign();
    if (row.frees) release(machine, call, args[0]!, row.frees);
    return result;
  }

  private leastTouched(length: Quantity | undefined): Quantity | undefined {
    const { row, machine } = this;
    if (row.writes === "va_list") return exactly(listSize(targetOf(machine.module).triple));
    if (!row.mayStopEarly) return length;
    return (knownNumber(length) ?? 0) > 0 ? exactly(1) : zero;
  }

  private productOf(positions: readonly number[]): Quantity {
    return positions.map((position) => this.machine.numberOf(this.args[position]!)).reduce(product);
  }

  private addressAt(position: number): Fact {
    return this.machine.factOf(this.args[position]!);
  }

  private note(position: number, deed: "read" | "write", size: Quantity, limit?: Quantity): void {
    noteAccess(this.machine, this.call, this.args[position]!, this.addressAt(position), deed, size, { limit });
  }

  /** The first bytes behind a pointer, moved to an offset. */
  private copyOf(position: number, size: number, to: number): readonly Cell[] {
    const { machine } = this;
    const address = this.addressAt(position);
    const source = accessedPointer(address);
    const start = knownNumber(source?.offset);
    if (source && start !== undefined)
      return slice(machine.state.cellsOf(source.object), start, start + size, to - start);
    readUnseen(machine, address, size);
    return [filler(to, to + size, unknown)];
  }

  private writeTo(position: number, length: Quantity | undefined, least: Quantity): void {
    const { machine, call, row } = this;
    const address = this.addressAt(position);
    if (row.acceptsNull && address.kind === "null") return;
    if (row.writes === "string") return this.copyString(position, address);
    if (row.appends) readString(machine, call, this.args[position]!);
    this.note(position, "write", least, row.mayStopEarly ? length : undefined);
    if (row.writes === "pointer") machine.state.expose(this.addressAt(row.strings![0]!));
    const size = knownNumber(length);
    if (size === 0) return;
    if (size !== undefined && size > 0 && row.writes === "copy") {
      write(machine, call, address, size, (start) => this.copyOf(row.sources![0]!, size, start));
    } else if (size !== undefined && size > 0 && row.writes === "fill" && knownNumber(this.addressAt(1)) === 0) {
      write(machine, call, address, size, (start) => [filler(start, start + size, zeros)]);
    } else {
      const range = length && rangeOf(length, machine.state.conditions);
      const most = range && range.min >= 0 ? range.max : Infinity;
      if (row.writes === "copy") readUnseen(machine, this.addressAt(row.sources![0]!), most);
      writeUnseen(machine, address, most);
    }
  }

  private copyString(position: number, start: Fact): void {
    const { machine, call, row } = this;
    const { state } = machine;
    const skipped = row.appends ? readString(machine, call, this.args[position]!).length : zero;
    const { length } = this.strings[0]!;
    const total = sum(skipped, length, state.conditions);
    this.note(position, "write", plus(total, 1));
    const address = moved(start, skipped, state.conditions) ?? start;
    const size = knownNumber(plus(length, 1));
    if (size === undefined) writeUnseen(machine, address, Infinity);
    else write(machine, call, address, size, (to) => this.copyOf(row.strings![0]!, size, to));
    const target = accessedPointer(start);
    if (target && knownNumber(target.offset) === 0) state.write(target.object, state.cellsOf(target.object), total);
  }

  private allocate(factors: readonly number[]): Fact {
    const { machine, row } = this;
    const size = factors.length > 0 ? this.productOf(factors) : plus(this.strings[0]!.length, 1);
    const cellsOf = (object: MemoryObject): readonly Cell[] => {
      if (row.clears) return [filler(-Infinity, Infinity, zeros)];
      if (factors.length > 0 && (!row.frees || this.addressAt(0).kind === "null")) return unwrittenCells(object);
      const kept = knownNumber(row.frees ? accessedPointer(this.addressAt(0))?.object.size : size);
      if (kept === undefined) readUnseen(machine, this.addressAt(0), Infinity);
      return kept === undefined ? unknownCells : overwrite(unwrittenCells(object), this.copyOf(0, kept, 0));
    };
    return allocateOnHeap(machine, this.call, size, cellsOf);
  }

  private result(): Fact {
    const { machine, call, row } = this;
    const { type } = call;
    if (row.returns === "length" && type.kind === "integer" && type.bits >= 32) return this.strings[0]!.length;
    if (row.returns === "first" && type.kind === "pointer") return this.addressAt(0);
    if (row.returns && row.returns !== "length" && type.kind !== "void") machine.state.expose(this.addressAt(0));
    return anyValue(type, call);
  }
}
