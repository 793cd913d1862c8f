// The common scalars in little-endian memory, without a BigInt.
import type { Shape } from "../shapes.js";
import { State } from "./storage.js";

export const Format = { i1: 0, i8: 1, i16: 2, i32: 3, i64: 4, float: 5, double: 6 } as const;

const integerFormats = new Map(
  ([1, 8, 16, 32, 64] as const).map((bits): [number, number] => [bits, Format[`i${bits}`]]),
);

const half = 2 ** 32;
export const fourData = State.data * 0x01010101;
export const fourPointer = State.pointer * 0x01010101;

/** Undefined for a shape that is none of the common ones. */
export function numberFormatOf(shape: Shape): number | undefined {
  if (shape.kind === "float")
    return shape.format === "float" || shape.format === "double" ? Format[shape.format] : undefined;
  return shape.kind === "integer" || shape.kind === "pointer" ? integerFormats.get(shape.bits) : undefined;
}

/** @param pattern a state four times over */
export function haveState(states: DataView, at: number, size: number, pattern: number): boolean {
  if (size >= 4) return states.getInt32(at) === pattern && (size === 4 || states.getInt32(at + 4) === pattern);
  return size === 1 ? states.getInt8(at) === (pattern & 0xff) : states.getInt16(at) === (pattern & 0xffff);
}

export function markAsData(states: DataView, at: number, size: number): void {
  if (size === 1) return states.setInt8(at, fourData);
  if (size === 2) return states.setInt16(at, fourData);
  states.setInt32(at, fourData);
  if (size === 8) states.setInt32(at + 4, fourData);
}

/** NaN for what no number holds. */
export function readNumber(view: DataView, at: number, format: number): number {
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

export function writeNumber(view: DataView, at: number, format: number, value: number): void {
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
