// How numbers and vectors of numbers lie in memory.
import { widthOf, type NumberType } from "./casts.js";
import { wrap } from "./integers.js";

export type ByteOrder = "little" | "big";

/** The larger half of a `ppc_fp128` comes first in either byte order. */
function inMemoryOrder(bits: bigint, type: NumberType, order: ByteOrder): bigint {
  return type === "ppc_fp128" && order === "big" ? (wrap(bits, 64) << 64n) | (bits >> 64n) : bits;
}

/** The bytes that a `store` writes, without the padding after them. */
export function bytesOfBits(bits: bigint, type: NumberType, order: ByteOrder): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(widthOf(type) / 8));
  const digits = inMemoryOrder(bits, type, order)
    .toString(16)
    .padStart(bytes.length * 2, "0");
  for (let index = 0; index < bytes.length; index++)
    bytes[index] = parseInt(digits.slice(index * 2, index * 2 + 2), 16);
  return order === "big" ? bytes : bytes.reverse();
}

/** What a `load` reads from the bytes at an offset. */
export function bitsOfBytes(bytes: ArrayLike<number>, offset: number, type: NumberType, order: ByteOrder): bigint {
  const width = widthOf(type);
  const size = Math.ceil(width / 8);
  let digits = "0x";
  for (let index = 0; index < size; index++) {
    digits += bytes[offset + (order === "big" ? index : size - 1 - index)]!.toString(16).padStart(2, "0");
  }
  return inMemoryOrder(wrap(BigInt(digits), width), type, order);
}

/** A vector as one integer, which is how it is stored and what `bitcast` gives. Its lanes have no padding. */
export function packLanes(lanes: readonly bigint[], laneWidth: number, order: ByteOrder): bigint {
  const highestFirst = order === "big" ? lanes : lanes.toReversed();
  return BigInt(`0b0${highestFirst.map((lane) => lane.toString(2).padStart(laneWidth, "0")).join("")}`);
}

export function unpackLanes(bits: bigint, count: number, laneWidth: number, order: ByteOrder): bigint[] {
  const digits = bits.toString(2).padStart(count * laneWidth, "0");
  const highestFirst = Array.from({ length: count }, (_, lane) =>
    BigInt(`0b${digits.slice(lane * laneWidth, (lane + 1) * laneWidth)}`),
  );
  return order === "big" ? highestFirst : highestFirst.reverse();
}
