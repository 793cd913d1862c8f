// The bytes behind objects. Small objects share chunks, since a typed array is slow to make and large to keep.
import { roundUp } from "../../llvm/powers-of-two.js";
import type { Origin, Pointer } from "../values.js";

/** What a byte holds. */
export const State = {
  unwritten: 0,
  data: 1,
  /** A part of the pointer that `Chunk.pointers` has for its word. */
  pointer: 2,
  /** Data of which `Chunk.indeterminate` says which bits have no value. */
  indeterminate: 3,
} as const;

export interface IndeterminateByte {
  readonly unknownBits: number;
  readonly origin: Origin;
}

export class Chunk {
  readonly bytes: Uint8Array;
  readonly states: Uint8Array;
  readonly byteView: DataView;
  readonly stateView: DataView;
  /** By position divided by the size of a pointer. An entry counts only for the bytes whose state says so. */
  pointers: (Pointer | undefined)[] | undefined = undefined;
  /** By position, and likewise. */
  indeterminate: Map<number, IndeterminateByte> | undefined = undefined;

  constructor(size: number) {
    this.bytes = new Uint8Array(size);
    this.states = new Uint8Array(size);
    this.byteView = new DataView(this.bytes.buffer);
    this.stateView = new DataView(this.states.buffer);
  }
}

/** A range of a chunk. Its start and its capacity are multiples of `granule`. */
export class Room {
  constructor(
    readonly chunk: Chunk,
    readonly start: number,
    readonly capacity: number,
  ) {}
}

export const granule = 16;
const chunkSize = 1 << 18;
/** Anything larger has a chunk of its own, which is not used again. */
const largestShared = 1 << 15;
const largestExact = 512;

export const noRoom = new Room(new Chunk(0), 0, 0);

function capacityFor(size: number): number {
  if (size > largestShared) return roundUp(size, granule);
  return size <= largestExact ? (size + granule - 1) & -granule : 1 << (32 - Math.clz32(size - 1));
}

export class Storage {
  /** By capacity in granules. */
  private readonly vacant: (Room[] | undefined)[] = new Array<undefined>(largestShared / granule + 1);
  private chunk = noRoom.chunk;
  private used = chunkSize;

  /** A room whose bytes are unwritten. */
  take(size: number): Room {
    const capacity = capacityFor(size || 1);
    if (capacity > largestShared) return new Room(new Chunk(capacity), 0, capacity);
    const room = this.vacant[capacity / granule]?.pop();
    if (!room) return this.carve(capacity);
    const { chunk, start } = room;
    if (size > 64) chunk.states.fill(State.unwritten, start, start + capacity);
    else for (let at = start; at < start + capacity; at += 8) chunk.stateView.setFloat64(at, State.unwritten);
    return room;
  }

  /** Returns whether the room will be used again. Until it is, its bytes stay as they are. */
  giveBack(room: Room): boolean {
    if (room.capacity > largestShared) return false;
    (this.vacant[room.capacity / granule] ??= []).push(room);
    return true;
  }

  private carve(capacity: number): Room {
    if (this.used + capacity > chunkSize) {
      this.chunk = new Chunk(chunkSize);
      this.used = 0;
    }
    this.used += capacity;
    return new Room(this.chunk, this.used - capacity, capacity);
  }
}
