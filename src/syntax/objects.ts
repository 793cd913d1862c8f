// The run-time shapes behind the model's unions. One class for each union keeps every load of `kind` monomorphic.
import type { Block, Body } from "../ir/functions.js";
import type { GlobalValue } from "../ir/globals.js";
import type { Alignment, CallSite, Operation, OperationDetails } from "../ir/instructions.js";
import type { Attachment, DebugRecord, Metadata, MetadataNode } from "../ir/metadata.js";
import type { Name, Text } from "../ir/names.js";
import type { Type, TypeUse } from "../ir/types.js";
import type { LocalDefinition, Value } from "../ir/values.js";
import type { Opcode } from "../llvm/opcodes.js";
import type { Span } from "../source/span.js";
import { unescape } from "./characters.js";
import type { BoundName } from "./interner.js";

/** Shared by every empty list. Made from a list of objects, so that V8 gives it the same element kind as those. */
export const none: readonly never[] = [{}].slice(1) as never[];

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

export class ValueObject {
  typeStart: number;
  target: LocalDefinition | GlobalValue | undefined = undefined;

  constructor(
    readonly kind: Value["kind"],
    public type: Type,
    readonly start: number,
    readonly end: number,
    readonly name: BoundName | undefined,
    public payload: unknown,
  ) {
    this.typeStart = start;
  }

  get integer(): bigint {
    return BigInt(this.payload as number | bigint | boolean);
  }
  get number(): number {
    return Number(this.payload);
  }
  get isBoolean(): boolean {
    return typeof this.payload === "boolean";
  }
  get isCallee(): boolean {
    return this.payload === true;
  }
  get text(): unknown {
    return this.payload;
  }
  get elements(): unknown {
    return this.payload;
  }
  get operation(): unknown {
    return this.payload;
  }
  get asm(): unknown {
    return this.payload;
  }
  get metadata(): unknown {
    return this.payload;
  }
}

/** A `ValueObject` as the builders pass it around: both its model type and its writable fields. */
export type BuiltValue = Value & Pick<ValueObject, "payload"> & { type: Type; typeStart: number };

export class OperandObject {
  field = "";
  fieldStart: number;

  constructor(
    readonly kind: Metadata["kind"],
    readonly start: number,
    readonly end: number,
    /** For a string it is the source: most strings are never read. */
    private readonly payload: unknown,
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

export class NodeObject implements MetadataNode {
  kind = "unknown";
  defined = false;
  distinct = false;
  start = 0;
  end = 0;
  kindStart = 0;
  operands: readonly Metadata[] = none;

  constructor(readonly id: number) {}

  get kindSpan(): Span {
    return { start: this.kindStart, end: this.kindStart + (this.kind === "tuple" ? 2 : this.kind.length + 1) };
  }

  field(name: string): Metadata | undefined {
    for (const operand of this.operands) if (operand.field === name) return operand;
    return undefined;
  }

  fieldNode(name: string): MetadataNode | undefined {
    const operand = this.field(name);
    return operand?.kind === "node" ? operand.node : undefined;
  }
}

export const noDetails: OperationDetails = {
  indices: none,
  orderings: none,
  syncScope: undefined,
  addressSpace: undefined,
  clauses: none,
  inRange: undefined,
};

/** An instruction or a constant expression. */
export class OperationObject implements Operation {
  kind: Operation["kind"] = "instruction";
  start: number;
  end: number;
  nameEnd: number;
  name: BoundName | undefined = undefined;
  block: Block | undefined = undefined;
  index = 0;
  flags: readonly Text[] = none;
  statedType: TypeUse | undefined = undefined;
  predicate: Text | undefined = undefined;
  align: Alignment | undefined = undefined;
  call: CallSite | undefined = undefined;
  details = noDetails;
  attachments: readonly Attachment[] = none;
  records: readonly DebugRecord[] = none;
  damaged = false;

  constructor(
    readonly opcode: Opcode,
    readonly opcodeStart: number,
    readonly type: Type,
    readonly operands: readonly Value[],
  ) {
    this.start = this.end = this.nameEnd = opcodeStart;
  }
}

export class BlockObject implements Block {
  readonly kind = "block";
  readonly instructions: Block["instructions"][number][] = [];
  terminator: Block["terminator"] = undefined;

  constructor(
    readonly type: Type,
    readonly name: Name,
    readonly labelled: boolean,
    readonly body: Body,
    readonly index: number,
    readonly start: number,
    readonly end: number,
  ) {}
}
