// Reads and writes whole values by their shapes. Whoever calls this has checked the access.
import type { BitCodec } from "../bits.js";
import type { Faults } from "../faults.js";
import type { ScalarShape, Shape, Target, VectorShape } from "../shapes.js";
import { Pointer, type Origin, type Site, type Value } from "../values.js";
import { describeObject } from "../wording.js";
import type { Contents } from "./contents.js";
import { fourData, haveState, markAsData, numberFormatOf, readNumber, writeNumber } from "./numbers.js";
import type { MemoryObject } from "./object.js";

export function unwrittenOrigin(site: Site, object: MemoryObject, offset: number): Origin {
  const place = (): string => (offset === 0 ? describeObject(object) : `offset ${offset} of ${describeObject(object)}`);
  const explain = (): string => `${place()} is read here before anything is written to it`;
  return { kind: "unwritten", rule: "uninitialized-load", site, explain, object };
}

/** Lanes such as those of `<8 x i1>` are packed, and lie in memory as one integer. */
function hasWholeLanes({ element }: VectorShape): boolean {
  return element.bits === 8 * element.stride;
}

export class TypedContents {
  constructor(
    private readonly target: Target,
    private readonly contents: Contents,
    private readonly codec: BitCodec,
    private readonly faults: Faults,
  ) {}

  read(shape: Shape, object: MemoryObject, offset: number): Value {
    if (shape.kind === "struct") {
      return shape.members.map((member, index) => this.read(member, object, offset + shape.offsets[index]!));
    }
    if (shape.kind === "array" || (shape.kind === "vector" && hasWholeLanes(shape))) {
      const { element, length } = shape;
      return Array.from({ length }, (_, index) => this.read(element, object, offset + index * element.stride));
    }
    const { chunk } = object;
    const at = object.base + offset;
    const pointer = this.keepsObject(shape, at) ? this.contents.readPointer(chunk, at) : undefined;
    if (pointer) return pointer;
    const format = this.target.littleEndian ? numberFormatOf(shape) : undefined;
    const isPlain = format !== undefined && haveState(chunk.stateView, at, shape.size, fourData);
    const number = isPlain ? readNumber(chunk.byteView, at, format) : NaN;
    if (!Number.isNaN(number)) return number;
    const unwritten = (): Origin => unwrittenOrigin(this.faults.site, object, offset);
    return this.codec.decode(shape, this.contents.readBits(chunk, at, shape.size, unwritten));
  }

  write(shape: Shape, object: MemoryObject, offset: number, value: Value): void {
    const members = value as readonly Value[];
    const format = this.target.littleEndian ? numberFormatOf(shape) : undefined;
    const at = object.base + offset;
    if (shape.kind === "struct") {
      shape.members.forEach((member, index) =>
        this.write(member, object, offset + shape.offsets[index]!, members[index]!),
      );
    } else if (shape.kind === "array" || (shape.kind === "vector" && hasWholeLanes(shape))) {
      const { element } = shape;
      members.forEach((member, index) => this.write(element, object, offset + index * element.stride, member));
    } else if (value instanceof Pointer && this.keepsObject(shape, at)) {
      this.contents.writePointer(object.chunk, at, value);
    } else if (typeof value === "number" && format !== undefined) {
      writeNumber(object.chunk.byteView, at, format, value);
      markAsData(object.chunk.stateView, at, shape.size);
    } else {
      this.contents.writeBits(object.chunk, at, shape.size, this.codec.encode(shape, value));
    }
  }

  /** Any other pointer is stored as its address. */
  private keepsObject(shape: ScalarShape | VectorShape, at: number): boolean {
    return shape.kind === "pointer" && shape.size === this.contents.pointerSize && at % shape.size === 0;
  }
}
