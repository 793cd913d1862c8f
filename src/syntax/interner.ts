import type { Comdat, GlobalValue } from "../ir/globals.js";
import type { Name } from "../ir/names.js";
import type { TypeDefinition } from "../ir/types.js";
import type { LocalDefinition } from "../ir/values.js";

export const emptyHash = 0x811c9dc5 | 0;

export function extendHash(hash: number, byte: number): number {
  return Math.imul(hash ^ byte, 0x01000193);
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
    return (this.sharedText ??= Object.keys({ [this.text]: 0 })[0]!);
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

/** The names of one module, by id. It finds a name that it knows without making a string. */
export class NameTable {
  readonly named: BoundName[] = [];
  readonly numbered = new NumberedTable((number) => new BoundName(String(number), number));
  private readonly view: DataView;
  /** For each id: the hash of its text, and where in the source that stands as it is, or -1. */
  private readonly hashes: number[] = [];
  private readonly places: number[] = [];
  /** Open addressing; a slot holds an id plus one. */
  private slots = new Int32Array(256);

  constructor(private readonly source: Buffer) {
    this.view = new DataView(source.buffer, source.byteOffset, source.length);
  }

  idOfBytes(start: number, end: number, hash: number): number {
    const { slots, view, source } = this;
    const mask = slots.length - 1;
    for (let slot = (hash ^ (hash >>> 15)) & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const id = slots[slot]! - 1;
      const place = this.places[id]!;
      if (this.hashes[id] !== hash || place < 0 || this.named[id]!.text.length !== end - start) continue;
      const shift = place - start;
      let at = start;
      while (end - at >= 4 && view.getInt32(at, true) === view.getInt32(at + shift, true)) at += 4;
      while (at < end && source[at] === source[at + shift]) at++;
      if (at === end) return id;
    }
    const id = this.intern(source.toString("latin1", start, end), hash);
    this.places[id] = start;
    return id;
  }

  idOfText(text: string): number {
    return this.intern(text, Buffer.from(text, "latin1").reduce(extendHash, emptyHash));
  }

  private intern(text: string, hash: number): number {
    const { slots, named } = this;
    const mask = slots.length - 1;
    let slot = (hash ^ (hash >>> 15)) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const id = slots[slot]! - 1;
      if (this.hashes[id] === hash && named[id]!.text === text) return id;
    }
    slots[slot] = named.push(new BoundName(text, -1));
    this.hashes.push(hash);
    this.places.push(-1);
    if (named.length * 2 > slots.length) this.grow();
    return named.length - 1;
  }

  private grow(): void {
    const slots = (this.slots = new Int32Array(this.slots.length * 4));
    const mask = slots.length - 1;
    this.hashes.forEach((hash, id) => {
      let slot = (hash ^ (hash >>> 15)) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = id + 1;
    });
  }
}
