// The operands of a module's numbered nodes stay for the whole run. Packed as integers, they take a fifth of the memory
// of objects, and the collector neither copies nor scans them.
import type { Metadata, MetadataNode } from "../../ir/metadata.js";
import type { NumberedTable } from "../lex/interner.js";
import { none } from "../lists.js";
import { OperandObject, type NodeObject } from "./metadata-objects.js";

/** Few operands are cheap to build again, which is not so for a long tuple. */
const maxOperands = 64;
/** Compilers write a few hundred. */
const maxLayouts = 4096;

/** The field names of a node's operands in written order, shared by all nodes that have the same. */
export class Layout {
  private readonly longer = new Map<string, Layout>();
  private lastName: string | undefined = undefined;
  private lastLonger: Layout | undefined = undefined;

  constructor(
    readonly store: OperandStore,
    readonly names: readonly string[],
  ) {}

  indexOf(name: string): number {
    const { names } = this;
    for (let index = 0; index < names.length; index++) if (names[index] === name) return index;
    return -1;
  }

  /** Undefined once there are too many. */
  followedBy(name: string): Layout | undefined {
    if (name === this.lastName) return this.lastLonger;
    let layout = this.longer.get(name);
    if (!layout && this.store.layoutCount++ < maxLayouts) {
      this.store.fieldNames.add(name);
      this.longer.set(name, (layout = new Layout(this.store, this.names.concat(name))));
    }
    this.lastName = name;
    return (this.lastLonger = layout);
  }
}

/** What the payload of a packed operand is. */
enum Payload {
  NodeId,
  Integer,
  /** The operand is a `text`, which is read from the source. */
  Text,
  /** An index into `others`, which has the operand's kind there, and after it what the operand holds. */
  Other,
}

/** An operand is three integers: its start, its payload, and these bit fields. */
enum Bits {
  Payload = 2,
  /** From the start of the field's name to the value. */
  Gap = 8,
  Length = 21,
}

/** A chunk holds 2 to this power of operands, but for the first, which grows to that size. */
const chunkBits = 15;
const placeMask = (1 << chunkBits) - 1;

export class OperandStore {
  layoutCount = 0;
  /** Those of all packed nodes. */
  readonly fieldNames = new Set<string>();
  private readonly root = new Layout(this, none);
  private readonly chunks = [new Int32Array(0)];
  private readonly others: unknown[] = none.slice();
  private readonly recurring = new Map<unknown, number>();
  private used = 0;
  /** Each rule's hook asks for the operands of the same node in turn. */
  private lastFirst = -1;
  private lastOperands: readonly Metadata[] = none;

  constructor(
    private readonly source: Uint8Array,
    private readonly nodes: NumberedTable<NodeObject>,
  ) {}

  keep(node: NodeObject, operands: readonly Metadata[]): void {
    node.layout = this.layoutOf(operands);
    // A copy has no spare room.
    node.held = node.layout ? this.used : operands.slice();
    if (node.layout) for (const operand of operands) this.add(operand as unknown as OperandObject);
  }

  operands(first: number, names: readonly string[]): readonly Metadata[] {
    if (first !== this.lastFirst) {
      const operands = names.slice() as unknown as Metadata[];
      for (let index = 0; index < names.length; index++) operands[index] = this.operandAt(first + index, names[index]!);
      this.lastFirst = first;
      this.lastOperands = operands;
    }
    return this.lastOperands;
  }

  operandAt(place: number, field: string): Metadata {
    const chunk = this.chunks[place >> chunkBits]!;
    const at = (place & placeMask) * 3;
    const start = chunk[at]!;
    const payload = chunk[at + 1]!;
    const bits = chunk[at + 2]!;
    const form: Payload = bits & ((1 << Bits.Payload) - 1);
    let kind: Metadata["kind"] = "integer";
    let held: unknown = payload;
    if (form === Payload.NodeId) {
      kind = "node";
      held = this.nodes.get(payload);
    } else if (form === Payload.Text) {
      kind = "text";
      held = this.source;
    } else if (form === Payload.Other) {
      kind = this.others[payload] as Metadata["kind"];
      held = this.others[payload + 1];
    }
    const operand = new OperandObject(kind, start, start + (bits >> (Bits.Payload + Bits.Gap)), held);
    operand.field = field;
    operand.fieldStart = start - ((bits >> Bits.Payload) & ((1 << Bits.Gap) - 1));
    return operand as Metadata;
  }

  nodeAt(place: number): MetadataNode | undefined {
    const chunk = this.chunks[place >> chunkBits]!;
    const at = (place & placeMask) * 3;
    const form: Payload = chunk[at + 2]! & ((1 << Bits.Payload) - 1);
    const payload = chunk[at + 1]!;
    if (form === Payload.NodeId) return this.nodes.get(payload);
    const isNode = form === Payload.Other && this.others[payload] === "node";
    return isNode ? (this.others[payload + 1] as MetadataNode) : undefined;
  }

  /** Undefined if the operands cannot be packed. */
  private layoutOf(operands: readonly Metadata[]): Layout | undefined {
    if (operands.length === 0 || operands.length > maxOperands) return undefined;
    let layout: Layout | undefined = this.root;
    for (const { kind, field, fieldStart, start, end } of operands) {
      // Such a tuple would keep its objects anyway, and rules read it often.
      if (kind === "value" && field === "") return undefined;
      const fits = start - fieldStart < 1 << Bits.Gap && end - start < 1 << Bits.Length;
      layout = fits ? layout?.followedBy(field) : undefined;
    }
    return layout;
  }

  private add({ kind, start, end, fieldStart, node: held }: OperandObject): void {
    const place = this.used++;
    const at = (place & placeMask) * 3;
    let chunk = this.chunks[this.chunks.length - 1]!;
    if (at === 0 || at === chunk.length) chunk = this.makeRoom(place);
    const number = kind === "node" ? (held as NodeObject).id : kind === "integer" ? held : undefined;
    let form = Payload.Text;
    let payload = 0;
    if (typeof number === "number" && number >= 0 && number <= 0x7fffffff) {
      form = kind === "node" ? Payload.NodeId : Payload.Integer;
      payload = number;
    } else if (kind !== "text") {
      form = Payload.Other;
      payload = this.placeAmongOthers(kind, held);
    }
    chunk[at] = start;
    chunk[at + 1] = payload;
    chunk[at + 2] = ((((end - start) << Bits.Gap) | (start - fieldStart)) << Bits.Payload) | form;
  }

  private placeAmongOthers(kind: Metadata["kind"], held: unknown): number {
    // No two of these kinds hold the same.
    const recurs = kind === "word" || kind === "null" || kind === "string";
    let place = recurs ? this.recurring.get(held) : undefined;
    if (place === undefined) {
      place = this.others.push(kind, held) - 2;
      if (recurs) this.recurring.set(held, place);
    }
    return place;
  }

  private makeRoom(place: number): Int32Array<ArrayBuffer> {
    const { chunks } = this;
    const chunk = new Int32Array(Math.min(Math.max(place * 8, maxOperands), placeMask + 1) * 3);
    if (place <= placeMask) chunk.set(chunks.pop()!);
    chunks.push(chunk);
    return chunk;
  }
}
