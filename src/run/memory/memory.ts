// Checked access to memory. A fault is reported at `faults.site`.
import { BitCodec } from "../bits.js";
import { Unsupported } from "../endings.js";
import type { Faults, RelatedSite } from "../faults.js";
import type { Shape, Target } from "../shapes.js";
import { Indeterminate, Pointer, toUnsigned } from "../values.js";
import type { Address, Origin, Value } from "../values.js";
import { describeObject } from "../wording.js";
import {
  constantWrite,
  deadObject,
  misaligned,
  noObject,
  outOfBounds,
  pointerAsString,
  unterminated,
  type Access,
} from "./access-faults.js";
import { AddressSpace } from "./addresses.js";
import { Allocator } from "./allocator.js";
import { Contents } from "./contents.js";
import type { MemoryObject } from "./object.js";
import { toleratesMisalignment } from "./packing.js";
import { State } from "./storage.js";
import { TypedContents, unwrittenOrigin } from "./typed-contents.js";

/** Native code mostly survives an access this near to an object, and mostly crashes on one further away. */
const survivableDistance = 4096;

export class Memory {
  readonly addresses: AddressSpace;
  readonly contents: Contents;
  readonly allocator: Allocator;
  readonly codec: BitCodec;
  readonly typed: TypedContents;
  /** The last allocation that gave null, which may explain an access through null. */
  refusedAllocation: RelatedSite | undefined = undefined;

  constructor(
    readonly target: Target,
    readonly faults: Faults,
    limit: number,
  ) {
    this.addresses = new AddressSpace(target.pointerBits);
    this.contents = new Contents(target, this.addresses);
    this.allocator = new Allocator(this.contents, limit);
    this.codec = new BitCodec(this.addresses, target.littleEndian);
    this.typed = new TypedContents(target, this.contents, this.codec, faults);
  }

  /** With its object, if it has one. */
  resolve(address: Address): Address {
    return address instanceof Pointer ? address : this.addresses.resolve(address);
  }

  /** An address that is about to be used. One without a value that leads to no object ends the run. */
  decideAddress(value: Value, subject: string): Address {
    if (!(value instanceof Indeterminate)) return value as Address;
    this.faults.reportUse(value, () => subject, !(this.resolve(value.value) instanceof Pointer));
    return value.value;
  }

  /** Checks an access. If the run goes on, the bytes are in the chunk of the pointer's object. */
  check(address: Address, verb: Access["verb"], size: number): Pointer {
    const pointer = this.resolve(address);
    if (!(pointer instanceof Pointer)) {
      const access = { site: this.faults.site, verb, size };
      return this.faults.stop(
        ...noObject(access, toUnsigned(pointer, this.target.pointerBits), this.refusedAllocation),
      );
    }
    const { object, offset } = pointer;
    const allowed = verb === "reads" ? object.readableSize : object.writableSize;
    if (offset < 0 || offset + size > allowed) this.reportAccess({ site: this.faults.site, verb, size }, pointer);
    return pointer;
  }

  isAligned({ object, offset }: Pointer, alignment: number): boolean {
    if (object.alignment >= alignment && offset % alignment === 0) return true;
    // A program that has looked at the address may have aligned the pointer by itself.
    if (object.address !== 0 && (object.address + offset) % alignment === 0) return true;
    return toleratesMisalignment(object, alignment);
  }

  /** @param subject completes "... needs an alignment of 8" */
  checkAlignment(pointer: Pointer, alignment: number, subject: string): void {
    if (this.isAligned(pointer, alignment)) return;
    this.faults.report("misaligned-access", () => misaligned(subject, alignment, pointer));
  }

  /** What is unwritten comes back as `Indeterminate`, and is not reported yet. */
  load(shape: Shape, address: Address): Value {
    const { object, offset } = this.check(address, "reads", shape.size);
    return this.typed.read(shape, object, offset);
  }

  store(shape: Shape, address: Address, value: Value): void {
    const { object, offset } = this.check(address, "writes", shape.size);
    this.typed.write(shape, object, offset, value);
  }

  /** As `memmove` does. It keeps pointers, and which bytes are unwritten. */
  copy(destination: Address, source: Address, size: number): void {
    if (size === 0) return;
    const from = this.check(source, "reads", size);
    const to = this.check(destination, "writes", size);
    const [target, origin] = [to.object, from.object];
    this.contents.copy(target.chunk, target.base + to.offset, origin.chunk, origin.base + from.offset, size);
  }

  /** @param byte undefined makes the bytes unwritten */
  fill(destination: Address, byte: number | undefined, size: number): void {
    if (size === 0) return;
    const { object, offset } = this.check(destination, "writes", size);
    const at = object.base + offset;
    object.chunk.bytes.fill(byte ?? 0, at, at + size);
    object.chunk.states.fill(byte === undefined ? State.unwritten : State.data, at, at + size);
  }

  /** A byte that decides something, so one without a value is reported. */
  readByte(address: Address, index = 0): number {
    const { object, offset } = this.check(index === 0 ? address : this.addresses.advance(address, index), "reads", 1);
    return this.decidingByte(object, offset);
  }

  /** Bytes that decide something, as output does. */
  readBytes(address: Address, size: number): Uint8Array {
    if (size === 0) return new Uint8Array(0);
    const { object, offset } = this.check(address, "reads", size);
    return new Uint8Array(size).map((_, index) => this.decidingByte(object, offset + index));
  }

  /** @param bytes a string has one character for each byte */
  writeBytes(address: Address, bytes: Uint8Array | string): void {
    if (bytes.length === 0) return;
    const { object, offset } = this.check(address, "writes", bytes.length);
    const at = object.base + offset;
    if (typeof bytes !== "string") object.chunk.bytes.set(bytes, at);
    else for (let index = 0; index < bytes.length; index++) object.chunk.bytes[at + index] = bytes.charCodeAt(index);
    object.chunk.states.fill(State.data, at, at + bytes.length);
  }

  /** A C string without its NUL, one character for each byte. It reads no more than `longest` bytes. */
  readString(address: Address, longest = Infinity): string {
    const start = this.resolve(address);
    let text = "";
    while (text.length < longest) {
      const byte = this.readStringByte(start, text.length);
      if (byte === 0) break;
      text += String.fromCharCode(byte);
    }
    return text;
  }

  /** One byte of a C string, for a function that reads them in order and may stop early. */
  readStringByte(address: Address, index: number): number {
    const { object, offset } = index > 0 && address instanceof Pointer ? address : this.check(address, "reads", 1);
    const at = offset + index;
    if (at >= object.size && index > 0) this.passEndOfString(object, at);
    else if (at < 0) this.check(new Pointer(object, at), "reads", 1);
    if (object.chunk.states[object.base + at] === State.pointer) {
      this.faults.report("access-type", () => pointerAsString(this.faults.site, object));
    }
    return this.decidingByte(object, at);
  }

  /** Writes the NUL too. */
  writeString(address: Address, text: string): void {
    this.writeBytes(address, `${text}\0`);
  }

  private decidingByte(object: MemoryObject, offset: number): number {
    const { chunk } = object;
    const at = object.base + offset;
    if (chunk.states[at] === State.data) return chunk.bytes[at]!;
    const unwritten = (): Origin => unwrittenOrigin(this.faults.site, object, offset);
    const { bits, unknownBits, origin } = this.contents.readBits(chunk, at, 1, unwritten);
    if (origin) this.faults.reportUse(new Indeterminate(0, unknownBits, origin), () => "what the call does");
    return Number(bits);
  }

  private passEndOfString(object: MemoryObject, offset: number): void {
    if (offset === object.size) this.faults.report("unterminated-string", () => unterminated(this.faults.site, object));
    this.allocator.accommodate(object, offset, offset + 1);
  }

  private reportAccess(access: Access, pointer: Pointer): void {
    const { object, offset } = pointer;
    const { faults } = this;
    const end = offset + access.size;
    if (object.kind === "missing")
      throw new Unsupported(`an access to ${describeObject(object)}`, object.site.kind !== "ifunc");
    if (offset < -survivableDistance || end > object.size + survivableDistance) {
      faults.stop("out-of-bounds", outOfBounds(access, pointer));
    } else if (object.endedAt) {
      faults.report(object.kind === "heap" ? "use-after-free" : "use-after-scope", () => deadObject(access, pointer));
    } else if (access.verb === "writes" && object.writableSize < 0) {
      faults.stop("constant-write", constantWrite(access, pointer));
    } else {
      faults.report("out-of-bounds", () => outOfBounds(access, pointer));
    }
    this.allocator.accommodate(object, offset, end);
  }
}
