// The run-time shapes behind the model's unions. One class for each union keeps every load of `kind` monomorphic.
import type { AttributeGroupUse, AttributeList } from "../ir/attributes.js";
import type { Block, Body, Parameter } from "../ir/functions.js";
import type { ComdatUse, GlobalValue } from "../ir/globals.js";
import type {
  AddressSpace,
  Alignment,
  CallingConvention,
  CallSite,
  Operation,
  OperationDetails,
} from "../ir/instructions.js";
import type { Attachment, DebugRecord } from "../ir/metadata.js";
import type { Name, Text } from "../ir/names.js";
import type { PointerType, Type, TypeUse } from "../ir/types.js";
import type { LocalDefinition, Value } from "../ir/values.js";
import type { Opcode } from "../llvm/opcodes.js";
import type { Span } from "../source/span.js";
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

/** All details have one shape, which a spread would not give them. */
export function detailsOf(given: Partial<OperationDetails>): OperationDetails {
  const { indices = none, orderings = none, syncScope, addressSpace, clauses = none, inRange } = given;
  return { indices, orderings, syncScope, addressSpace, clauses, inRange };
}

const noDetails = detailsOf({});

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

export class GlobalObject {
  linkage: Text | undefined = undefined;
  preemption: Text | undefined = undefined;
  visibility: Text | undefined = undefined;
  dllStorage: Text | undefined = undefined;
  threadLocal: Text | undefined = undefined;
  unnamedAddr: Text | undefined = undefined;
  section: Text | undefined = undefined;
  partition: Text | undefined = undefined;
  codeModel: Text | undefined = undefined;
  gc: Text | undefined = undefined;
  initializer: Value | undefined = undefined;
  aliasee: Value | undefined = undefined;
  prefix: Value | undefined = undefined;
  prologue: Value | undefined = undefined;
  personality: Value | undefined = undefined;
  addressSpace: AddressSpace | undefined = undefined;
  comdat: (Mutable<ComdatUse> & { name: BoundName }) | undefined = undefined;
  align: Alignment | undefined = undefined;
  convention: CallingConvention | undefined = undefined;
  bodySpan: Span | undefined = undefined;
  sanitizerFlags: readonly Text[] = none;
  attachments: readonly Attachment[] = none;
  attributes: AttributeList = none;
  returnAttributes: AttributeList = none;
  groups: readonly AttributeGroupUse[] = none;
  parameters: readonly Parameter[] = none;
  damaged = false;
  isConstant = false;
  externallyInitialized = false;

  constructor(
    readonly kind: GlobalValue["kind"],
    readonly start: number,
    readonly end: number,
    public name: BoundName,
    readonly nameSpan: Span,
    readonly type: PointerType,
    readonly valueType: Type,
    readonly statedType: TypeUse,
  ) {}
}
