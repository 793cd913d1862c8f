// An object gets its address when the program first looks at it, so most never need one, and the list stays sorted.
import { roundUp } from "../../llvm/powers-of-two.js";
import { lastPassing } from "../../source/search.js";
import { LimitReached } from "../endings.js";
import { Pointer, toInteger, toSize, type Address, type Integer } from "../values.js";
import type { MemoryObject } from "./object.js";

/** Left free on each side of an object, so that an address just outside it is still known to be its own. */
const margin = 32;
/** How many dead objects may pile up before the older half is forgotten. */
const deadObjectsKept = 100_000;

export class AddressSpace {
  private objects: MemoryObject[] = [];
  private lastFound: MemoryObject | undefined = undefined;
  private next: number;
  private readonly end: number;
  private pruneAt = deadObjectsKept;

  constructor(private readonly bits: number) {
    // As on a real 64-bit system, a pointer does not survive being cut to 32 bits.
    this.next = bits >= 48 ? 0x5555_5555_0000 : 2 ** (bits / 2);
    this.end = 2 ** Math.min(bits, 52);
  }

  /** What `ptrtoint` gives. */
  toInteger(address: Address): Integer {
    if (!(address instanceof Pointer)) return address;
    const start = address.object.address || this.place(address.object);
    const sum = start + address.offset;
    return toInteger(Number.isSafeInteger(sum) ? sum : BigInt(start) + BigInt(address.offset), this.bits);
  }

  /** The pointer into the object at or next to an address, or else the address itself. */
  resolve(integer: Integer): Address {
    const address = toSize(integer, this.bits);
    let object = this.lastFound;
    if (!object || !isNear(object, address)) {
      const { objects } = this;
      object = objects[lastPassing(0, objects.length - 1, (index) => objects[index]!.address - margin <= address)];
      if (!object || !isNear(object, address)) return integer;
      this.lastFound = object;
    }
    return new Pointer(object, address - object.address);
  }

  advance(address: Address, distance: Integer): Address {
    if (address instanceof Pointer && typeof distance === "number") {
      const offset = toInteger(address.offset + distance, this.bits);
      if (Number.isSafeInteger(address.offset + distance)) return new Pointer(address.object, offset as number);
    }
    return toInteger(BigInt(this.toInteger(address)) + BigInt(distance), this.bits);
  }

  areEqual(left: Address, right: Address): boolean {
    if (left instanceof Pointer && right instanceof Pointer && left.object === right.object) {
      return left.offset === right.offset;
    }
    return this.toInteger(left) === this.toInteger(right);
  }

  private place(object: MemoryObject): number {
    // An odd multiple of a small alignment, so that the object is never aligned better than it was promised.
    const alignment = Math.max(object.alignment, 1);
    object.address = roundUp(this.next + margin, 2 * alignment) + alignment;
    this.next = object.address + object.size + margin;
    if (this.next > this.end) throw new LimitReached("memory");
    if (this.objects.push(object) > this.pruneAt) this.forgetOldDead();
    return object.address;
  }

  private forgetOldDead(): void {
    const recent = this.objects.length - deadObjectsKept / 2;
    this.objects = this.objects.filter((object, index) => index >= recent || !object.isReleased);
    this.pruneAt = 2 * this.objects.length + deadObjectsKept;
  }
}

function isNear({ address: start, size }: MemoryObject, address: number): boolean {
  return address >= start - margin && address < start + size + margin;
}
