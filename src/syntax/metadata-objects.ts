import type { Metadata, MetadataNode } from "../ir/metadata.js";
import type { Span } from "../source/span.js";
import { unescape } from "./characters.js";
import { none } from "./objects.js";

/** The one run-time shape behind every `Metadata`. */
export class OperandObject {
  field = "";
  fieldStart: number;

  constructor(
    readonly kind: Metadata["kind"],
    readonly start: number,
    readonly end: number,
    /** For a string it is the source: most strings are never read. */
    readonly payload: unknown,
  ) {
    this.fieldStart = start;
  }

  get node(): unknown {
    return this.payload;
  }
  get value(): unknown {
    return this.payload;
  }
  get items(): unknown {
    return this.payload;
  }
  get integer(): bigint {
    return BigInt(this.payload as number | bigint);
  }
  get number(): number {
    return Number(this.payload);
  }
  get text(): string {
    if (typeof this.payload === "string") return this.payload;
    const source = this.payload as Buffer;
    return unescape(source, source.indexOf('"', this.start) + 1, this.end - 1);
  }
}

const kinds: readonly Metadata["kind"][] = [
  "node",
  "integer",
  "text",
  "word",
  "flags",
  "null",
  "string",
  "value",
  "list",
];
const numbersPerField = 4;

/** The fields of many nodes as parallel arrays, which take half the memory of objects and spare the collector. */
class FieldChunk {
  readonly names: string[];
  readonly payloads: unknown[];
  private readonly numbers: Int32Array;
  used = 0;
  /** Each rule's hook asks for the operands of the same node in turn. */
  private lastFirst = -1;
  private lastOperands: readonly Metadata[] = none;

  constructor(readonly capacity: number) {
    this.names = new Array<string>(capacity).fill("");
    this.payloads = new Array<unknown>(capacity).fill(undefined);
    this.numbers = new Int32Array(capacity * numbersPerField);
  }

  add(operand: OperandObject): void {
    const { numbers } = this;
    const index = this.used++;
    const at = index * numbersPerField;
    let kind = 0;
    while (kinds[kind] !== operand.kind) kind++;
    this.names[index] = operand.field;
    this.payloads[index] = operand.payload;
    numbers[at] = kind;
    numbers[at + 1] = operand.start;
    numbers[at + 2] = operand.end;
    numbers[at + 3] = operand.fieldStart;
  }

  kindAt(index: number): Metadata["kind"] {
    return kinds[this.numbers[index * numbersPerField]!]!;
  }

  operandAt(index: number): Metadata {
    const { numbers } = this;
    const at = index * numbersPerField;
    const operand = new OperandObject(this.kindAt(index), numbers[at + 1]!, numbers[at + 2]!, this.payloads[index]);
    operand.field = this.names[index]!;
    operand.fieldStart = numbers[at + 3]!;
    return operand as Metadata;
  }

  operands(first: number, next: number): readonly Metadata[] {
    if (first !== this.lastFirst) {
      const operands: Metadata[] = [];
      for (let index = first; index < next; index++) operands.push(this.operandAt(index));
      this.lastFirst = first;
      this.lastOperands = operands;
    }
    return this.lastOperands;
  }
}

export class NodeObject implements MetadataNode {
  kind = "unknown";
  defined = false;
  distinct = false;
  start = 0;
  end = 0;
  kindStart = 0;
  /** The operands, unless they are in `chunk`, from `first` up to `next`. */
  written: readonly Metadata[] = none;
  chunk: FieldChunk | undefined = undefined;
  first = 0;
  next = 0;

  constructor(readonly id: number) {}

  get kindSpan(): Span {
    return { start: this.kindStart, end: this.kindStart + (this.kind === "tuple" ? 2 : this.kind.length + 1) };
  }

  get operands(): readonly Metadata[] {
    return this.chunk ? this.chunk.operands(this.first, this.next) : this.written;
  }

  field(name: string): Metadata | undefined {
    if (!this.chunk) return this.written.find(({ field }) => field === name);
    const index = this.indexOf(this.chunk, name);
    return index < 0 ? undefined : this.chunk.operandAt(index);
  }

  fieldNode(name: string): MetadataNode | undefined {
    const { chunk } = this;
    if (!chunk) {
      const operand = this.field(name);
      return operand?.kind === "node" ? operand.node : undefined;
    }
    const index = this.indexOf(chunk, name);
    return index >= 0 && chunk.kindAt(index) === "node" ? (chunk.payloads[index] as MetadataNode) : undefined;
  }

  private indexOf({ names }: FieldChunk, name: string): number {
    for (let index = this.first; index < this.next; index++) if (names[index] === name) return index;
    return -1;
  }
}

const smallestChunk = 64;
const largestChunk = 1 << 15;

/** Holds the operands of a module's numbered nodes, which stay for the whole run. */
export class OperandStore {
  private chunk: FieldChunk | undefined = undefined;

  /** Only fields are packed. They are few, so building them again is cheap, which is not so for a long tuple. */
  keep(node: NodeObject, operands: readonly Metadata[]): void {
    if (operands.length === 0) return;
    if (operands.length > smallestChunk || operands[0]!.field === "") {
      // A copy has no spare room.
      node.written = operands.slice();
      return;
    }
    let { chunk } = this;
    if (!chunk || chunk.used + operands.length > chunk.capacity) {
      chunk = this.chunk = new FieldChunk(chunk ? Math.min(chunk.capacity * 4, largestChunk) : smallestChunk);
    }
    node.chunk = chunk;
    node.first = chunk.used;
    for (const operand of operands) chunk.add(operand as unknown as OperandObject);
    node.next = chunk.used;
  }
}
