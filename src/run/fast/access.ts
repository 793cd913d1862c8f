// A load or store of a common scalar that is aligned, within a living object, and meets only written bytes.
import type { Load, Store } from "../../model/index.js";
import type { Step } from "../code.js";
import { State } from "../memory/storage.js";
import type { Scope } from "../prepare/scope.js";
import type { Shape } from "../shapes.js";
import { Pointer } from "../values.js";

const Format = { i1: 0, i8: 1, i16: 2, i32: 3, i64: 4, float: 5, double: 6 } as const;

const half = 2 ** 32;
const fourData = State.data * 0x01010101;
const fourPointer = State.pointer * 0x01010101;

function formatOf(shape: Shape): number | undefined {
  if (shape.kind !== "float" && shape.kind !== "integer" && shape.kind !== "pointer") return undefined;
  return (Format as Record<string, number>)[shape.kind === "float" ? shape.format : `i${shape.bits}`];
}

/** @param pattern a state four times over */
function haveState(states: DataView, at: number, size: number, pattern: number): boolean {
  if (size >= 4) return states.getInt32(at) === pattern && (size === 4 || states.getInt32(at + 4) === pattern);
  return size === 1 ? states.getInt8(at) === (pattern & 0xff) : states.getInt16(at) === (pattern & 0xffff);
}

function markAsData(states: DataView, at: number, size: number): void {
  if (size === 1) return states.setInt8(at, fourData);
  if (size === 2) return states.setInt16(at, fourData);
  states.setInt32(at, fourData);
  if (size === 8) states.setInt32(at + 4, fourData);
}

/** NaN for what no number holds. */
function readNumber(view: DataView, at: number, format: number): number {
  switch (format) {
    case Format.i32:
      return view.getInt32(at, true);
    case Format.i64: {
      const value = view.getInt32(at + 4, true) * half + view.getUint32(at, true);
      return Number.isSafeInteger(value) ? value : NaN;
    }
    case Format.double:
      return view.getFloat64(at, true);
    case Format.i8:
      return view.getInt8(at);
    case Format.i1:
      return (view.getInt8(at) << 31) >> 31;
    case Format.i16:
      return view.getInt16(at, true);
    default:
      return view.getFloat32(at, true);
  }
}

function writeNumber(view: DataView, at: number, format: number, value: number): void {
  switch (format) {
    case Format.i32:
      return view.setInt32(at, value, true);
    case Format.i64:
      view.setInt32(at + 4, Math.floor(value / half), true);
      return view.setInt32(at, value, true);
    case Format.double:
      return view.setFloat64(at, value, true);
    case Format.i8:
      return view.setInt8(at, value);
    case Format.i1:
      return view.setInt8(at, value & 1);
    case Format.i16:
      return view.setInt16(at, value, true);
    default:
      return view.setFloat32(at, value, true);
  }
}

export function fastAccess(scope: Scope, instruction: Load | Store, general: Step): Step | undefined {
  const { addresses, contents, target } = scope.machine.memory;
  const accessed = instruction.kind === "load" ? instruction : instruction.value;
  const shape = scope.shapeOf(accessed);
  const format = formatOf(shape);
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
