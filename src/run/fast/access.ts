// A load or store of a common scalar that is aligned, within a living object, and meets only written bytes.
import type { Load, Store } from "../../model/index.js";
import type { Step } from "../code.js";
import {
  Format,
  fourData,
  fourPointer,
  haveState,
  markAsData,
  numberFormatOf,
  readNumber,
  writeNumber,
} from "../memory/numbers.js";
import type { Scope } from "../prepare/scope.js";
import { Pointer } from "../values.js";

export function fastAccess(scope: Scope, instruction: Load | Store, general: Step): Step | undefined {
  const { addresses, contents, target } = scope.machine.memory;
  const accessed = instruction.kind === "load" ? instruction : instruction.value;
  const shape = scope.shapeOf(accessed);
  const format = numberFormatOf(shape);
  if (format === undefined || !target.littleEndian) return undefined;
  const { size } = shape;
  const alignment = instruction.align ?? shape.alignment;
  const keepsObject = shape.kind === "pointer" && size === contents.pointerSize && alignment >= size;
  const shift = Math.log2(size);
  const addressRegister = scope.registerOf(instruction.pointer, instruction);
  const valueRegister = scope.registerOf(accessed, instruction);

  if (instruction.kind === "load") {
    return (registers) => {
      let pointer = registers[addressRegister];
      if (typeof pointer === "number") pointer = addresses.resolve(pointer);
      if (!(pointer instanceof Pointer)) return general(registers);
      const { object, offset } = pointer;
      const isAligned = (offset & (alignment - 1)) === 0 && object.alignment >= alignment;
      if (offset < 0 || offset + size > object.readableSize || !isAligned) return general(registers);
      const { chunk } = object;
      const at = object.base + offset;
      if (haveState(chunk.stateView, at, size, fourData)) {
        const value = readNumber(chunk.byteView, at, format);
        if (!Number.isNaN(value)) registers[valueRegister] = value;
        else if (format === Format.i64) registers[valueRegister] = chunk.byteView.getBigInt64(at, true);
        else general(registers);
      } else if (keepsObject && haveState(chunk.stateView, at, size, fourPointer)) {
        registers[valueRegister] = chunk.pointers![at >> shift]!;
      } else general(registers);
    };
  }
  return (registers) => {
    let pointer = registers[addressRegister];
    if (typeof pointer === "number") pointer = addresses.resolve(pointer);
    if (!(pointer instanceof Pointer)) return general(registers);
    const { object, offset } = pointer;
    const isAligned = (offset & (alignment - 1)) === 0 && object.alignment >= alignment;
    if (offset < 0 || offset + size > object.writableSize || !isAligned) return general(registers);
    const { chunk } = object;
    const at = object.base + offset;
    const value = registers[valueRegister];
    if (typeof value === "number") writeNumber(chunk.byteView, at, format, value);
    else if (typeof value === "bigint" && size === 8) chunk.byteView.setBigInt64(at, value, true);
    else if (keepsObject && value instanceof Pointer) return contents.writePointer(chunk, at, value);
    else return general(registers);
    markAsData(chunk.stateView, at, size);
  };
}
