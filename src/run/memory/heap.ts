import { historyOf } from "../faults.js";
import { Pointer, toUnsigned, type Address } from "../values.js";
import { describeActor, describeObject, hex } from "../wording.js";
import type { Memory } from "./memory.js";
import type { MemoryObject } from "./object.js";

/** What `malloc` promises on 64-bit systems. */
const usualAlignment = 16;

/** Objects that the program allocates and frees by calling the library. */
export class Heap {
  /** Kept only if leaks are looked for. */
  readonly live: Set<MemoryObject> | undefined;
  /** No system grants more than this. */
  private readonly largestRequest: number;

  constructor(
    private readonly memory: Memory,
    tracksLeaks: boolean,
  ) {
    this.live = tracksLeaks ? new Set() : undefined;
    this.largestRequest = 2 ** Math.min(40, memory.target.pointerBits - 1);
  }

  /**
   * Unwritten memory, or null for a size that no system would grant.
   * @param allocator the function for messages, such as `malloc` or `new[]`; the object keeps it as its `name`
   * @throws LimitReached
   */
  allocate(size: number, allocator: string, alignment = usualAlignment): Pointer | 0 {
    const { memory } = this;
    if (size >= this.largestRequest) {
      const message = `earlier, \`${allocator}\` returned null here, since its size was negative or far too large`;
      memory.refusedAllocation = { site: memory.faults.site, message };
      return 0;
    }
    const object = memory.allocator.create("heap", size, alignment, memory.faults.site, allocator);
    this.live?.add(object);
    return new Pointer(object, 0);
  }

  /** Null is ignored. Returns the object that was freed. */
  free(address: Address): MemoryObject | undefined {
    if (address === 0) return undefined;
    const object = this.objectToFree(address);
    this.live?.delete(object);
    this.memory.allocator.release(object, this.memory.faults.site);
    return object;
  }

  /** The object always moves, so that a pointer to the old one is caught. If it returns null, the old one stays. */
  reallocate(address: Address, size: number, allocator: string): Pointer | 0 {
    const old = address === 0 ? undefined : this.objectToFree(address);
    const moved = this.allocate(size, allocator);
    if (moved === 0 || !old) return moved;
    this.memory.copy(moved, address, Math.min(size, old.size));
    this.free(address);
    return moved;
  }

  /** The C library aborts on a bad `free`, so each of these faults ends the run. */
  private objectToFree(address: Address): MemoryObject {
    const { faults, target } = this.memory;
    const pointer = this.memory.resolve(address);
    if (!(pointer instanceof Pointer)) {
      const shown = hex(toUnsigned(pointer, target.pointerBits));
      const message = `${describeActor(faults.site)} gets the address ${shown}, where no object is`;
      return faults.stop("invalid-free", { message });
    }
    const { object, offset } = pointer;
    if (object.kind === "heap" && offset === 0 && !object.endedAt) return object;
    const [actor, related] = [describeActor(faults.site), historyOf(object)];
    if (object.kind !== "heap") {
      const message = `${actor} gets ${describeObject(object)}, which is not on the heap`;
      return faults.stop("invalid-free", { message, related });
    }
    if (offset !== 0) {
      const message = `${actor} gets a pointer to offset ${offset} of ${describeObject(object)}, not to its start`;
      return faults.stop("invalid-free", { message, related });
    }
    return faults.stop("double-free", { message: `${actor} gets memory that is already freed`, related });
  }
}
