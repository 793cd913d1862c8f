import type { Site } from "../values.js";
import type { Chunk, Room } from "./storage.js";

/**
 * `runtime` is what the program did not ask for itself: `argv`, `errno`, a `FILE`, the address of a block. `missing`
 * is a variable that no file defines, or an ifunc: the program may take its address, and no more.
 */
export type ObjectKind = "stack" | "heap" | "global" | "function" | "runtime" | "missing";

/** One allocation. It outlives its memory for as long as a pointer to it does, so that a late use can be explained. */
export class MemoryObject {
  /** The room's, repeated here to save each access a step. */
  chunk: Chunk;
  /** Where offset 0 lies in the chunk. */
  base: number;
  /** The size while it may be read or written, and otherwise -1: one comparison checks both bounds and life. */
  readableSize: number;
  writableSize: number;
  /** Where it was freed, or went out of scope. */
  endedAt: Site | undefined = undefined;
  /** 0 until the program first looks at it. */
  address = 0;
  /** Its life has ended for good, which that of a slot between `llvm.lifetime.end` and the next start has not. */
  isReleased = false;
  /** False once its room has gone back to the storage. */
  ownsRoom = true;

  constructor(
    readonly kind: ObjectKind,
    readonly size: number,
    readonly alignment: number,
    /** Where it was made. */
    readonly site: Site,
    /** On the heap, the function that allocated it. Otherwise how messages call it, if its site does not tell. */
    readonly name: string,
    public room: Room,
  ) {
    this.chunk = room.chunk;
    this.base = room.start;
    this.readableSize = this.writableSize = size;
  }

  makeConstant(): void {
    this.writableSize = -1;
  }

  endLife(site: Site): void {
    this.endedAt = site;
    this.readableSize = this.writableSize = -1;
  }

  restartLife(): void {
    this.endedAt = undefined;
    this.readableSize = this.writableSize = this.size;
  }

  moveTo(room: Room, base: number): void {
    this.room = room;
    this.chunk = room.chunk;
    this.base = base;
  }
}
