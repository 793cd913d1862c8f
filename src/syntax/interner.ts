import type { Comdat, GlobalValue } from "../ir/globals.js";
import type { Name } from "../ir/names.js";
import type { TypeDefinition } from "../ir/types.js";
import type { LocalDefinition } from "../ir/values.js";

export const emptyHash = 0x811c9dc5 | 0;

export function extendHash(hash: number, byte: number): number {
  return Math.imul(hash ^ byte, 0x01000193);
}

/** Gives each distinct run of bytes a number, and finds it again without making a string. */
export class Interner {
  readonly texts: string[] = [];
  private readonly hashes: number[] = [];
  /** The texts again, end to end, since bytes compare much faster than the characters of a string. */
  private pool = Buffer.allocUnsafe(1024);
  private readonly poolOffsets: number[] = [0];
  /** Open addressing; a slot holds an id plus one. */
  private slots = new Int32Array(256);

  /** The id of the bytes from `start` to `end`, or -1. */
  find(source: Uint8Array, start: number, end: number, hash: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    probing: for (let slot = (hash ^ (hash >>> 15)) & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const id = slots[slot]! - 1;
      if (this.hashes[id] !== hash) continue;
      const { pool, poolOffsets } = this;
      const shift = poolOffsets[id]! - start;
      if (poolOffsets[id + 1] !== end + shift) continue;
      for (let at = start; at < end; at++) if (pool[at + shift] !== source[at]) continue probing;
      return id;
    }
    return -1;
  }

  add(text: string, hash: number): number {
    const id = this.texts.push(text) - 1;
    this.hashes.push(hash);
    const used = this.poolOffsets[id]!;
    if (used + text.length > this.pool.length) this.pool = Buffer.concat([this.pool], (used + text.length) * 2);
    this.poolOffsets.push(used + this.pool.write(text, used, "latin1"));
    if (id * 2 < this.slots.length) {
      this.place(id);
    } else {
      this.slots = new Int32Array(this.slots.length * 4);
      for (let known = 0; known <= id; known++) this.place(known);
    }
    return id;
  }

  intern(text: string): number {
    const bytes = Buffer.from(text, "latin1");
    const hash = bytes.reduce(extendHash, emptyHash);
    const id = this.find(bytes, 0, bytes.length, hash);
    return id >= 0 ? id : this.add(text, hash);
  }

  private place(id: number): void {
    const mask = this.slots.length - 1;
    const hash = this.hashes[id]!;
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
    this.slots[slot] = id + 1;
  }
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

/** The names of one module, by id. */
export class NameTable {
  private readonly interner = new Interner();
  private readonly named: BoundName[] = [];
  private readonly numbered = new NumberedTable((number) => new BoundName(String(number), number));

  idOfBytes(source: Buffer, start: number, end: number, hash: number): number {
    const id = this.interner.find(source, start, end, hash);
    return id >= 0 ? id : this.interner.add(source.toString("latin1", start, end), hash);
  }

  idOfText(text: string): number {
    return this.interner.intern(text);
  }

  byId(id: number): BoundName {
    const { named } = this;
    while (named.length <= id) named.push(new BoundName(this.interner.texts[named.length]!, -1));
    return named[id]!;
  }

  byNumber(number: number): BoundName {
    return this.numbered.get(number);
  }
}
