import type { AttributeList } from "../../ir/attributes.js";
import { indexedType, memberAt } from "../../ir/indexing.js";
import type {
  AddressSpace,
  Alignment,
  CallingConvention,
  OperandBundle,
  OperationDetails,
} from "../../ir/instructions.js";
import type { Attachment } from "../../ir/metadata.js";
import type { IntegerLiteral, Text } from "../../ir/names.js";
import type { TypeTable } from "../../ir/type-table.js";
import { scalarOf, type FunctionType, type Type, type TypeUse } from "../../ir/types.js";
import type { Value } from "../../ir/values.js";
import type { Opcode } from "../../llvm/opcodes.js";
import type { BoundName } from "../lex/interner.js";
import { appended, none } from "../lists.js";
import { detailsOf, makeOperation, type BuiltValue, type OperationObject } from "../objects/objects.js";
import type { ParseState } from "../parse-state.js";
import type { Tokens } from "../lex/tokens.js";
import { groupUses, ownAttributes, withGroups, type AttributesAndGroups } from "./attributes.js";

/** Keyword tokens, with null for an optional one that is absent. */
export type Flags = readonly (number | null)[] | null;

export interface Argument {
  readonly value: Value;
  readonly attributes: AttributeList | null;
}

/** What call, invoke and callbr share. */
export interface WrittenCall {
  readonly convention: CallingConvention | null;
  readonly returnAttributes: AttributeList | null;
  readonly addressSpace: AddressSpace | null;
  readonly statedType: TypeUse;
  readonly callee: BuiltValue;
  readonly args: readonly Argument[];
  readonly ellipsis: number | null;
  readonly attributes: AttributesAndGroups | null;
  readonly bundles: readonly OperandBundle[] | null;
}

export interface Atomicity {
  readonly scope: Text | null;
  readonly orderings: readonly number[];
}

/** Builds instructions and constant expressions. `opcode` is the opcode's token. */
export class OperationBuilder {
  private readonly tokens: Tokens;
  private readonly types: TypeTable;

  constructor(private readonly state: ParseState) {
    this.tokens = state.tokens;
    this.types = state.types;
  }

  instruction(
    name: number | null,
    operation: OperationObject,
    attachments: readonly Attachment[] | null,
    first: number,
    next: number,
  ): OperationObject {
    const { tokens } = this;
    operation.start = operation.nameEnd = tokens.start(first);
    operation.end = tokens.endBefore(next);
    if (attachments !== null) operation.attachments = attachments;
    if (name === null) return operation;
    const written = tokens.name(name);
    if (written.number >= 0 || written.text !== "") {
      operation.name = written;
      operation.nameEnd = tokens.end(name);
    }
    return operation;
  }

  /** An instruction without a result. */
  effect(opcode: number, operands: readonly Value[]): OperationObject {
    return this.create(opcode, this.types.void, operands, null);
  }

  /** An operation whose result has the type of the operand at `like`. */
  likeOperand(opcode: number, flags: Flags, operands: readonly Value[], like: number): OperationObject {
    return this.create(opcode, operands[like]!.type, operands, flags);
  }

  /** An operation whose result has its stated type. */
  stated(opcode: number, flags: Flags, statedType: TypeUse, operands: readonly Value[]): OperationObject {
    const operation = this.create(opcode, statedType.type, operands, flags);
    operation.statedType = statedType;
    return operation;
  }

  /** The two operands of an instruction that writes their type once. */
  pair(left: Value, right: BuiltValue): Value[] {
    right.type = left.type;
    return [left, right];
  }

  compare(opcode: number, flags: Flags, predicate: number, operands: readonly Value[]): OperationObject {
    const operation = this.create(opcode, this.types.withScalar(operands[0]!.type, this.types.i1), operands, flags);
    operation.predicate = this.tokens.wordText(predicate);
    return operation;
  }

  phi(opcode: number, flags: Flags, statedType: TypeUse, entries: readonly [BuiltValue, Value][]): OperationObject {
    const operands: Value[] = [];
    for (const entry of entries) {
      entry[0].type = statedType.type;
      operands.push(entry[0], entry[1]);
    }
    return this.stated(opcode, flags, statedType, operands);
  }

  alloca(
    opcode: number,
    flags: Flags,
    statedType: TypeUse,
    count: Value | null,
    align: Alignment | null,
    addressSpace: AddressSpace | null,
  ): OperationObject {
    const type = this.types.pointerTo(statedType.type, addressSpace?.number);
    const operation = this.create(opcode, type, count === null ? none : [count], flags);
    operation.statedType = statedType;
    if (addressSpace !== null) operation.details = detailsOf({ addressSpace });
    return this.access(operation, null, align);
  }

  store(opcode: number, flags: Flags, operands: readonly Value[]): OperationObject {
    return this.create(opcode, this.types.void, operands, flags);
  }

  cmpxchg(opcode: number, flags: Flags, operands: readonly Value[]): OperationObject {
    return this.create(opcode, this.types.struct([operands[1]!.type, this.types.i1]), operands, flags);
  }

  atomicrmw(opcode: number, flags: Flags, name: number, operands: readonly Value[]): OperationObject {
    const operation = this.likeOperand(opcode, flags, operands, 1);
    operation.predicate = this.tokens.wordText(name);
    return operation;
  }

  syncScope(token: number): Text {
    return this.tokens.stringText(token);
  }

  /** Adds what follows the operands of a memory access. */
  access(operation: OperationObject, atomicity: Atomicity | null, align: Alignment | null): OperationObject {
    const { tokens } = this;
    if (align !== null) operation.align = align;
    if (atomicity === null) return operation;
    const orderings = atomicity.orderings.map((token) => tokens.wordText(token));
    operation.details = detailsOf({ orderings, syncScope: atomicity.scope ?? undefined });
    return operation;
  }

  getelementptr(opcode: number, flags: Flags, source: TypeUse, operands: readonly Value[]): OperationObject {
    const operation = this.create(opcode, this.addressType(source.type, operands), operands, flags);
    operation.statedType = source;
    return operation;
  }

  /** `marked` is an `inrange` before an index, with the operands from there on. */
  constantGetelementptr(
    opcode: number,
    flags: Flags,
    range: OperationDetails["inRange"] | null,
    source: TypeUse,
    operands: readonly Value[],
    marked: readonly [number, readonly Value[]] | null,
  ): OperationObject {
    const operation = this.getelementptr(opcode, flags, source, marked ? operands.concat(marked[1]) : operands);
    const inRange = marked ? this.inRange(none, marked[0], marked[0] + 1) : range;
    if (inRange) operation.details = detailsOf({ inRange });
    return operation;
  }

  inRange(bounds: readonly IntegerLiteral[], first: number, next: number): OperationDetails["inRange"] {
    return { start: this.tokens.start(first), end: this.tokens.endBefore(next), bounds };
  }

  extractelement(opcode: number, operands: readonly Value[]): OperationObject {
    const { type } = operands[0]!;
    return this.create(opcode, type.kind === "vector" ? type.element : this.types.unknown, operands, null);
  }

  shufflevector(opcode: number, operands: readonly Value[]): OperationObject {
    const [input, mask] = [operands[0]!.type, operands[2]!.type];
    const known = input.kind === "vector" && mask.kind === "vector";
    return this.create(opcode, known ? this.types.withScalar(mask, input.element) : this.types.unknown, operands, null);
  }

  /** extractvalue has one operand, and insertvalue two. */
  member(opcode: number, operands: readonly Value[], indices: readonly IntegerLiteral[]): OperationObject {
    let type: Type | undefined = operands[0]!.type;
    if (operands.length === 1) for (const { integer } of indices) type &&= memberAt(type, integer);
    const operation = this.create(opcode, type ?? this.types.unknown, operands, null);
    operation.details = detailsOf({ indices });
    return operation;
  }

  landingpad(
    opcode: number,
    statedType: TypeUse,
    cleanup: number | null,
    clauses: readonly [number, Value][],
  ): OperationObject {
    const operation = this.stated(
      opcode,
      [cleanup],
      statedType,
      clauses.map(([, value]) => value),
    );
    operation.details = detailsOf({ clauses: clauses.map(([token]) => this.tokens.wordText(token)) });
    return operation;
  }

  /** catchswitch, catchpad, cleanuppad and cleanupret. `unwind` is the keyword and the label after it. */
  funclet(opcode: number, operands: readonly Value[], unwind: readonly [number, Value] | null): OperationObject {
    const type = this.tokens.keyword(opcode) === "cleanupret" ? this.types.void : this.types.token;
    return this.create(opcode, type, unwind ? [...operands, unwind[1]] : operands, unwind && [unwind[0]]);
  }

  bundle(tag: number, inputs: readonly Value[], next: number): OperandBundle {
    return {
      start: this.tokens.start(tag),
      end: this.tokens.endBefore(next),
      tag: this.tokens.stringText(tag),
      inputs,
    };
  }

  call(
    opcode: number,
    tail: number | null,
    flags: Flags,
    written: WrittenCall,
    labels: readonly Value[] | null,
  ): OperationObject {
    const { state, types } = this;
    const { statedType, callee, addressSpace } = written;
    let operands: readonly Value[] = [callee];
    let args: readonly Value[] = none;
    let argumentAttributes: readonly AttributeList[] = none;
    for (const { value, attributes } of written.args) {
      operands = appended(operands, value);
      args = appended(args, value);
      argumentAttributes = appended(argumentAttributes, attributes ?? none);
    }
    const bundles = written.bundles ?? none;
    for (const { inputs } of bundles) for (const input of inputs) operands = appended(operands, input);
    for (const label of labels ?? none) operands = appended(operands, label);

    const functionType = this.functionType(statedType.type, callee, args);
    callee.type = types.pointerTo(functionType, addressSpace === null ? state.programSpace : addressSpace.number);
    if (callee.kind === "global") callee.payload = true;

    const allFlags = tail === null ? flags : flags === null ? [tail] : [tail, ...flags];
    const operation = this.create(opcode, functionType.returnType, operands, allFlags);
    const groups = groupUses(written.attributes ?? none);
    operation.statedType = statedType;
    operation.call = {
      callee,
      functionType,
      args,
      argumentAttributes,
      returnAttributes: written.returnAttributes ?? none,
      functionAttributes: withGroups(state, ownAttributes(written.attributes ?? none), groups),
      groups,
      convention: written.convention ?? undefined,
      addressSpace: addressSpace ?? undefined,
      bundles,
      ellipsis: written.ellipsis === null ? undefined : this.tokens.span(written.ellipsis),
    };
    return operation;
  }

  private functionType(stated: Type, callee: Value, args: readonly Value[]): FunctionType {
    if (stated.kind === "function") return stated;
    // Nearly always it is the callee's, which is quicker to compare than to look up.
    const declared = callee.kind === "global" ? (callee.name as BoundName).global?.valueType : undefined;
    if (declared?.kind === "function" && declared.returnType === stated && !declared.variadic) {
      const { parameters } = declared;
      let same = 0;
      while (same < args.length && args[same]!.type === parameters[same]) same++;
      if (same === args.length && same === parameters.length) return declared;
    }
    return this.types.function(
      stated,
      args.map(({ type }) => type),
    );
  }

  private addressType(source: Type, operands: readonly Value[]): Type {
    const { types } = this;
    const base = scalarOf(operands[0]!.type);
    if (base.kind !== "pointer") return types.unknown;
    let pointer: Type = base;
    if (base.pointee) {
      const pointee = indexedType(source, operands);
      if (!pointee) return types.unknown;
      pointer = types.pointerTo(pointee, base.addressSpace);
    }
    for (const { type } of operands) if (type.kind === "vector") return types.withScalar(type, pointer);
    return pointer;
  }

  private create(opcode: number, type: Type, operands: readonly Value[], flags: Flags): OperationObject {
    const { tokens } = this;
    const operation = makeOperation(tokens.keyword(opcode) as Opcode, tokens.start(opcode), type, operands);
    if (flags !== null) operation.flags = this.flagsOf(flags);
    return operation;
  }

  private flagsOf(flags: NonNullable<Flags>): readonly Text[] {
    let written: readonly Text[] = none;
    for (const flag of flags) if (flag !== null) written = appended(written, this.tokens.wordText(flag));
    return written;
  }
}
