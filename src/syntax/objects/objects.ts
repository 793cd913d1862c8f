// The run-time shapes behind the model's unions. One class for each union keeps every load of `kind` monomorphic.
import type { AttributeGroupUse, AttributeList } from "../../ir/attributes.js";
import type { Block, Parameter } from "../../ir/functions.js";
import type { ComdatUse, GlobalValue } from "../../ir/globals.js";
import type {
  AddressSpace,
  Alignment,
  CallingConvention,
  CallSite,
  Instruction,
  Operation,
  OperationDetails,
} from "../../ir/instructions.js";
import type { Attachment, DebugRecord } from "../../ir/metadata.js";
import type { Text } from "../../ir/names.js";
import type { PointerType, Type, TypeUse } from "../../ir/types.js";
import type { LocalDefinition, Value } from "../../ir/values.js";
import type { Opcode } from "../../llvm/opcodes.js";
import type { Span } from "../../source/span.js";
import type { BoundName } from "../lex/interner.js";
import { none } from "../lists.js";

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

export class ValueObject {
  typeStart: number;
  target: LocalDefinition | GlobalValue | undefined = undefined;
  /** Of a name: the one used before it in its region. */
  earlier: ValueObject | undefined = undefined;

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
export interface OperationObject extends Mutable<Operation> {
  nameEnd: number;
  name: BoundName | undefined;
  block: Block | undefined;
  index: number;
  align: Alignment | undefined;
  call: CallSite | undefined;
  attachments: readonly Attachment[];
  records: readonly DebugRecord[];
  damaged: boolean;
}

/** V8 fills a literal in one step, and an instance of a class field by field. */
export function makeOperation(opcode: Opcode, start: number, type: Type, operands: readonly Value[]): OperationObject {
  return {
    kind: "instruction",
    opcode,
    type,
    operands,
    damaged: false,
    call: undefined,
    block: undefined,
    index: 0,
    name: undefined,
    flags: none,
    attachments: none,
    records: none,
    statedType: undefined,
    predicate: undefined,
    align: undefined,
    details: noDetails,
    start,
    end: start,
    opcodeStart: start,
    nameEnd: start,
  };
}

export interface BlockObject extends Mutable<Block> {
  readonly instructions: Instruction[];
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
  preferredAlign: Alignment | undefined = undefined;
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
