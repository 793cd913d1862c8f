import { roundUp } from "../../llvm/powers-of-two.js";
import { LimitReached } from "../endings.js";
import type { Site } from "../values.js";
import type { Contents } from "./contents.js";
import { MemoryObject, type ObjectKind } from "./object.js";
import { granule, noRoom, State, Storage, type Room } from "./storage.js";

/** About what the interpreter itself needs for an object. It counts towards the limit. */
const overhead = 320;
/** No typed array is longer in every engine. */
const largestObject = 2 ** 31 - granule;

/** Makes objects, and keeps their sum under the limit. */
export class Allocator {
  private readonly storage = new Storage();
  private used = 0;

  constructor(
    private readonly contents: Contents,
    private readonly limit: number,
  ) {}

  /** An object whose bytes are unwritten. @throws LimitReached */
  create(kind: ObjectKind, size: number, alignment: number, site: Site, name = ""): MemoryObject {
    return new MemoryObject(kind, size, alignment, site, name, this.take(size));
  }

  /** Ends its life, and lets another object have its bytes. */
  release(object: MemoryObject, site: Site): void {
    object.endLife(object.endedAt ?? site);
    object.isReleased = true;
    object.ownsRoom = false;
    if (!this.giveBack(object.room)) object.moveTo(noRoom, 0);
  }

  /**
   * Lets a faulty access go on without harm to another object, which would only cause further faults: the object gets
   * a room of its own that also has the offsets from `start` to `end`. What was not there before reads as zero.
   */
  accommodate(object: MemoryObject, start: number, end: number): void {
    const { room, base, size, ownsRoom } = object;
    const [oldStart, oldEnd] = [room.start - base, room.start + room.capacity - base];
    if (!ownsRoom || start < oldStart || end > oldEnd) {
      const newStart = start < oldStart ? -roundUp(-2 * start, granule) : oldStart;
      const newEnd = Math.max(oldEnd, size, end > oldEnd ? 2 * end - Math.min(size, end) : 0);
      const larger = this.take(newEnd - newStart);
      object.moveTo(larger, larger.start - newStart);
      object.ownsRoom = true;
      this.contents.copy(larger.chunk, object.base + oldStart, room.chunk, room.start, room.capacity);
      if (ownsRoom) this.giveBack(room);
    }
    const { bytes, states } = object.chunk;
    for (let offset = start; offset < end; offset++) {
      const isOwn = offset >= 0 && offset < size && !object.endedAt;
      if (isOwn || states[object.base + offset] !== State.unwritten) continue;
      states[object.base + offset] = State.data;
      bytes[object.base + offset] = 0;
    }
  }

  /** Counts what the interpreter keeps for the program outside its objects. A negative size gives it back. */
  charge(size: number): void {
    if (this.used + size > this.limit) throw new LimitReached("memory");
    this.used += size;
  }

  private take(size: number): Room {
    if (size > this.limit) throw new LimitReached("memory", size);
    if (size > largestObject || this.used + size > this.limit) throw new LimitReached("memory");
    const room = this.storage.take(size);
    this.used += room.capacity + overhead;
    return room;
  }

  private giveBack(room: Room): boolean {
    this.used -= room.capacity + overhead;
    return this.storage.giveBack(room);
  }
}
