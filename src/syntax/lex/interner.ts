import type { Comdat, GlobalValue } from "../../ir/globals.js";
import type { Name } from "../../ir/names.js";
import type { TypeDefinition } from "../../ir/types.js";
import type { LocalDefinition } from "../../ir/values.js";
import { latin1Of } from "../../source/bytes.js";

export const emptyHash = 0x811c9dc5 | 0;

export function extendHash(hash: number, byte: number): number {
  return Math.imul(hash ^ byte, 0x01000193);
}

/** Making a text the key of a property makes it shared. An object with no prototype takes any key without a new shape. */
function sharedCopy(text: string): string {
  const holder = Object.create(null) as Record<string, number>;
  holder[text] = 0;
  return Object.keys(holder)[0]!;
}

/** A name with what it stands for in each namespace, which makes resolving it one load. */
export class BoundName implements Name {
  /** Set only while the body that defines it is being parsed. */
  local: LocalDefinition | undefined = undefined;
  global: GlobalValue | undefined = undefined;
  type: TypeDefinition | undefined = undefined;
  comdat: Comdat | undefined = undefined;
  readonly isReserved: boolean;
  private sharedText: string | undefined = undefined;

  constructor(
    readonly text: string,
    readonly number: number,
  ) {
    this.isReserved = text.startsWith("llvm.");
  }

  /** The text as V8's one copy of it, so that rules compare it with their literals by address. */
  get keyword(): string {
    return (this.sharedText ??= sharedCopy(this.text));
  }
}

/** Things by number, made on first use. An array while the numbers are dense, as they nearly always are. */
export class NumberedTable<Item> {
  private readonly dense: (Item | undefined)[] = [];
  private readonly sparse = new Map<number, Item>();

  constructor(private readonly create: (number: number) => Item) {}

  get(number: number): Item {
    const { dense, sparse } = this;
    if (number < dense.length)
      return (dense[number] ??= (sparse.size > 0 ? sparse.get(number) : undefined) ?? this.create(number));
    if (number < dense.length + 0x40000 && number < 1 << 24) {
      while (dense.length <= number) dense.push(undefined);
      return this.get(number);
    }
    let item = sparse.get(number);
    if (item === undefined) sparse.set(number, (item = this.create(number)));
    return item;
  }
}

/** The integers of one slot of a `NameTable`, side by side so that a look-up touches little memory. */
enum Slot {
  /** The id plus one; 0 in a free slot. */
  Id,
  Hash,
  Length,
  /** Where in the source the text stands as it is, or -1. */
  Place,
  /** A power of two, as the masks need. */
  Size,
}

/** The names of one module, by id. It finds a name that it knows without making a string. */
export class NameTable {
  readonly named: BoundName[] = [];
  readonly numbered = new NumberedTable((number) => new BoundName(String(number), number));
  private readonly view: DataView;
  /** Open addressing. */
  private slots = new Int32Array(64 * Slot.Size);

  constructor(private readonly source: Uint8Array) {
    this.view = new DataView(source.buffer, source.byteOffset, source.length);
  }

  idOfBytes(start: number, end: number, hash: number): number {
    const { slots, view, source } = this;
    const mask = slots.length - Slot.Size;
    for (let slot = (hash ^ (hash >>> 15)) & mask; slots[slot] !== 0; slot = (slot + Slot.Size) & mask) {
      const place = slots[slot + Slot.Place]!;
      if (slots[slot + Slot.Hash] !== hash || slots[slot + Slot.Length] !== end - start || place < 0) continue;
      const shift = place - start;
      let at = start;
      while (end - at >= 4 && view.getInt32(at, true) === view.getInt32(at + shift, true)) at += 4;
      while (at < end && source[at] === source[at + shift]) at++;
      if (at === end) return slots[slot]! - 1;
    }
    return this.intern(latin1Of(source, start, end), hash, start);
  }

  idOfText(text: string): number {
    let hash = emptyHash;
    for (let index = 0; index < text.length; index++) hash = extendHash(hash, text.charCodeAt(index));
    return this.intern(text, hash, -1);
  }

  private intern(text: string, hash: number, place: number): number {
    const { named } = this;
    if (named.length * 2 * Slot.Size >= this.slots.length) this.grow();
    const { slots } = this;
    const mask = slots.length - Slot.Size;
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (slots[slot] !== 0 && (slots[slot + Slot.Hash] !== hash || named[slots[slot]! - 1]!.text !== text)) {
      slot = (slot + Slot.Size) & mask;
    }
    if (place >= 0 || slots[slot] === 0) slots[slot + Slot.Place] = place;
    slots[slot + Slot.Hash] = hash;
    slots[slot + Slot.Length] = text.length;
    return (slots[slot]! ||= named.push(new BoundName(text, -1))) - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    const mask = slots.length - Slot.Size;
    for (let from = 0; from < old.length; from += Slot.Size) {
      if (old[from] === 0) continue;
      const hash = old[from + Slot.Hash]!;
      let slot = (hash ^ (hash >>> 15)) & mask;
      while (slots[slot] !== 0) slot = (slot + Slot.Size) & mask;
      for (let part = 0; part < Slot.Size; part++) slots[slot + part] = old[from + part]!;
    }
  }
}
