// Reads and writes chunks, with the state of each byte. Whoever calls this has checked the access.
import { LimitReached } from "../endings.js";
import type { Target } from "../shapes.js";
import { toUnsigned, type Origin, type Pointer } from "../values.js";
import type { AddressSpace } from "./addresses.js";
import { State, type Chunk, type IndeterminateByte } from "./storage.js";

/** A value as its bits, without a sign. */
export interface Bits {
  readonly bits: bigint;
  readonly unknownBits: bigint;
  /** Set if any bit is unknown. */
  readonly origin: Origin | undefined;
}

/** The record of an indeterminate byte takes about 100 bytes, which the limit on memory does not count. */
const mostRecordsOfUnwritten = 2 ** 20;
const mostRecordsInChunk = 2 ** 23;

export class Contents {
  readonly pointerSize: number;
  private records = 0;

  constructor(
    private readonly target: Target,
    private readonly addresses: AddressSpace,
  ) {
    this.pointerSize = target.pointerBits / 8;
  }

  /** The pointer that was stored at exactly this position, if all of it is still there. */
  readPointer({ states, pointers }: Chunk, at: number): Pointer | undefined {
    const { pointerSize } = this;
    if (at % pointerSize !== 0) return undefined;
    for (let index = 0; index < pointerSize; index++) if (states[at + index] !== State.pointer) return undefined;
    return pointers![at / pointerSize];
  }

  /** @param at a multiple of the size of a pointer */
  writePointer(chunk: Chunk, at: number, pointer: Pointer): void {
    const { pointerSize } = this;
    (chunk.pointers ??= new Array<undefined>(Math.ceil(chunk.bytes.length / pointerSize)))[at / pointerSize] = pointer;
    for (let index = 0; index < pointerSize; index++) chunk.states[at + index] = State.pointer;
  }

  /** A byte of data, or of a pointer's address. An unwritten one is 0. */
  readByte(chunk: Chunk, at: number): number {
    const state = chunk.states[at];
    if (state !== State.pointer) return state === State.unwritten ? 0 : chunk.bytes[at]!;
    const { pointerSize, target } = this;
    const index = at % pointerSize;
    const address = this.addresses.toInteger(chunk.pointers![(at - index) / pointerSize]!);
    const shift = 8 * (target.littleEndian ? index : pointerSize - 1 - index);
    return Number((toUnsigned(address, target.pointerBits) >> BigInt(shift)) & 0xffn);
  }

  readBits(chunk: Chunk, at: number, size: number, unwritten: () => Origin): Bits {
    let [bits, unknownBits] = [0n, 0n];
    let origin: Origin | undefined;
    for (let index = 0; index < size; index++) {
      const position = at + (this.target.littleEndian ? size - 1 - index : index);
      const state = chunk.states[position];
      bits = (bits << 8n) | BigInt(this.readByte(chunk, position));
      unknownBits <<= 8n;
      if (state === State.unwritten) {
        unknownBits |= 0xffn;
        origin ??= unwritten();
      } else if (state === State.indeterminate) {
        const byte = chunk.indeterminate!.get(position)!;
        unknownBits |= BigInt(byte.unknownBits);
        origin ??= byte.origin;
      }
    }
    return { bits, unknownBits, origin };
  }

  writeBits(chunk: Chunk, at: number, size: number, { bits, unknownBits, origin }: Bits): void {
    for (let index = 0; index < size; index++, bits >>= 8n, unknownBits >>= 8n) {
      const position = at + (this.target.littleEndian ? index : size - 1 - index);
      const unknown = origin ? Number(unknownBits & 0xffn) : 0;
      chunk.bytes[position] = Number(bits & 0xffn);
      if (unknown) this.markIndeterminate(chunk, position, { unknownBits: unknown, origin: origin! });
      else chunk.states[position] = State.data;
    }
  }

  /** The ranges may overlap. A pointer that is cut, or lands at an odd position, becomes the bytes of its address. */
  copy(to: Chunk, toAt: number, from: Chunk, fromAt: number, size: number): void {
    const pointers: [at: number, pointer: Pointer][] = [];
    const addressBytes: [at: number, byte: number][] = [];
    const indeterminate: [at: number, byte: IndeterminateByte][] = [];
    const { pointerSize } = this;
    for (let index = 0; index < size && (from.pointers || from.indeterminate); index++) {
      const state = from.states[fromAt + index]!;
      if (state <= State.data) continue;
      const [source, target] = [fromAt + index, toAt + index];
      const fits = index + pointerSize <= size && target % pointerSize === 0;
      const pointer = fits && this.readPointer(from, source);
      if (pointer) {
        pointers.push([target, pointer]);
        index += pointerSize - 1;
      } else if (state === State.pointer) addressBytes.push([target, this.readByte(from, source)]);
      else indeterminate.push([target, from.indeterminate!.get(source)!]);
    }
    copyRange(to.bytes, toAt, from.bytes, fromAt, size);
    copyRange(to.states, toAt, from.states, fromAt, size);
    for (const [at, pointer] of pointers) this.writePointer(to, at, pointer);
    for (const [at, byte] of indeterminate) this.markIndeterminate(to, at, byte);
    for (const [at, byte] of addressBytes) {
      to.bytes[at] = byte;
      to.states[at] = State.data;
    }
  }

  /** Once there are many records, a copy of an unwritten byte is just unwritten, and forgets where it was read. */
  private markIndeterminate(chunk: Chunk, at: number, byte: IndeterminateByte): void {
    const records = (chunk.indeterminate ??= new Map());
    if (!records.has(at)) {
      if (this.records >= mostRecordsOfUnwritten && byte.unknownBits === 0xff && byte.origin.kind !== "poison") {
        chunk.states[at] = State.unwritten;
        return;
      }
      if (records.size >= mostRecordsInChunk) throw new LimitReached("memory");
      this.records++;
    }
    records.set(at, byte);
    chunk.states[at] = State.indeterminate;
  }
}

function copyRange(to: Uint8Array, toAt: number, from: Uint8Array, fromAt: number, size: number): void {
  if (to === from) to.copyWithin(toAt, fromAt, fromAt + size);
  else if (size > 64) to.set(from.subarray(fromAt, fromAt + size), toAt);
  else for (let index = 0; index < size; index++) to[toAt + index] = from[fromAt + index]!;
}
