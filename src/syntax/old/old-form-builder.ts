import { spellType } from "../../ir/format-type.js";
import { indexedType } from "../../ir/indexing.js";
import type { AddressSpace } from "../../ir/instructions.js";
import type { Metadata } from "../../ir/metadata.js";
import type { Text } from "../../ir/names.js";
import type { Type, TypeUse } from "../../ir/types.js";
import type { Value } from "../../ir/values.js";
import type { OldFormKind } from "../../llvm/versions/old-forms.js";
import { insert } from "../../source/edits.js";
import { sliceText, type Span } from "../../source/span.js";
import type { Entity } from "../build/entities.js";
import type { GlobalBuilder, GlobalPrefix, Qualifiers } from "../build/globals.js";
import type { Flags, OperationBuilder } from "../build/operations.js";
import type { Tokens } from "../lex/tokens.js";
import { kindOf } from "../lex/vocabulary.js";
import { none } from "../lists.js";
import { detailsOf, type GlobalObject, type OperationObject } from "../objects/objects.js";
import type { ParseState } from "../parse-state.js";
import { Pointees, type Pointee } from "./pointees.js";

/** An operand that stands for its pointee as well. */
interface OldPointer {
  readonly value: Value;
  readonly pointee: Pointee;
}

const closeAngle = kindOf(">");
const typelessAttributes: readonly string[] = ["byval", "sret", "inalloca"] satisfies OldFormKind[];

/** The strongest ordering that a failed exchange, which only reads, can have. */
const failureOrderings: Readonly<Record<string, string>> = { acq_rel: "acquire", release: "monotonic" };

/** What the actions of grammar/old.peggy call. It builds today's shapes, and notes each form with its respelling. */
export class OldFormBuilder {
  readonly pointees: Pointees;
  /** Where the calls' types and the `cmpxchg`s start that have their old meaning, while a body is parsed again. */
  oldReadings: ReadonlySet<number> | undefined = undefined;
  private readonly tokens: Tokens;

  constructor(
    private readonly state: ParseState,
    private readonly operations: OperationBuilder,
    private readonly globals: GlobalBuilder,
  ) {
    this.tokens = state.tokens;
    this.pointees = new Pointees(state);
  }

  again(token: number): true {
    this.state.region.forgetFrom(this.tokens.start(token));
    return true;
  }

  isWord(token: number, word: string): boolean {
    return this.tokens.word(token) === word;
  }

  /** Also of the elements of a vector of pointers. */
  pointeeBefore(next: number): Pointee | undefined {
    return this.pointees.before(this.tokens.kind(next - 1) === closeAngle ? next - 1 : next);
  }

  pointer(value: Value, pointee: Pointee): OldPointer {
    return { value, pointee };
  }

  load(opcode: number, flags: Flags, address: OldPointer): OperationObject {
    return this.operations.stated(opcode, flags, this.explicitType("load", address), [address.value]);
  }

  getelementptr(opcode: number, flags: Flags, base: OldPointer, indices: readonly Value[]): OperationObject {
    const source = this.explicitType("getelementptr", base);
    return this.operations.getelementptr(opcode, flags, source, [base.value].concat(indices));
  }

  alias(
    prefix: GlobalPrefix,
    keyword: number,
    linkage: number | null,
    aliasee: OldPointer,
    next: number,
  ): GlobalObject {
    const statedType = this.explicitType("alias", aliasee);
    const global = this.globals.alias(prefix, keyword, statedType, aliasee.value, none, next);
    if (linkage === null) return global;
    global.linkage = this.tokens.wordText(linkage);
    // The linkage goes before a visibility too.
    const qualifiers = { start: this.tokens.start(prefix.name + 1), end: this.tokens.end(keyword) };
    this.swap("alias-linkage", qualifiers, global.linkage);
    return global;
  }

  /** Of an aliasee that is a cast or a getelementptr, and has just been parsed. */
  resultPointee(aliasee: Value, next: number): Pointee | undefined {
    if (aliasee.kind !== "expression") return undefined;
    const { opcode, statedType, operands } = aliasee.operation;
    if (opcode !== "getelementptr") return this.pointees.before(next - 1);
    const type = indexedType(statedType!.type, operands);
    const text = type && spellType(type);
    return type && text ? { type, text } : undefined;
  }

  calleeType(type: Type, first: number, next: number): TypeUse {
    const { tokens, state } = this;
    const [start, end] = [tokens.start(first), tokens.endBefore(next)];
    const pointee = type.kind === "pointer" ? this.pointees.before(next) : undefined;
    if (pointee?.type.kind !== "function") return { start, end, type };
    const kept = sliceText(state.source, { start, end }).startsWith(pointee.text) ? pointee.text.length : 0;
    const respelling = { start: start + kept, end, text: pointee.text.slice(kept) };
    state.region.pointerCalls.push({ start, end, functionType: pointee.type, respelling });
    return { start, end, type: this.oldReadings?.has(start) ? pointee.type : type };
  }

  cmpxchg(
    opcode: number,
    flags: Flags,
    address: OldPointer,
    values: readonly Value[],
    scope: Text | null,
    ordering: number,
  ): OperationObject {
    const operation = this.operations.cmpxchg(opcode, flags, [address.value].concat(values));
    const success = this.tokens.wordText(ordering);
    const failure = { ...success, text: failureOrderings[success.text] ?? success.text };
    operation.details = detailsOf({ orderings: [success, failure], syncScope: scope ?? undefined });
    if (this.oldReadings?.has(operation.opcodeStart)) operation.type = values[0]!.type;
    this.note("cmpxchg", success, insert(success.end, ` ${failure.text}`));
    return operation;
  }

  /** Returns the token of the opcode after it. */
  volatile(flag: number): number {
    this.swap("volatile", this.tokens.span(flag), this.tokens.span(flag + 1));
    return flag + 1;
  }

  personality(first: number, next: number): true {
    return this.note("personality", { start: this.tokens.start(first), end: this.tokens.endBefore(next) });
  }

  singleThread(token: number): Text {
    const word = this.tokens.wordText(token);
    this.note("singlethread", word, { ...word, text: `syncscope("${word.text}")` });
    return word;
  }

  describedPointee(attribute: number): Pointee | undefined {
    return typelessAttributes.includes(this.tokens.keyword(attribute))
      ? this.pointees.describedBy(attribute)
      : undefined;
  }

  attributeType(attribute: number): Type {
    const { type, text } = this.describedPointee(attribute)!;
    const word = this.tokens.wordText(attribute);
    this.note(word.text as OldFormKind, word, insert(word.end, `(${text})`));
    return type;
  }

  metadataType(token: number): true {
    const { start, end } = this.tokens.span(token);
    const hasSpace = sliceText(this.state.source, { start: end, end: end + 1 }) === " ";
    return this.note("metadata", { start, end }, { start, end: hasSpace ? end + 1 : end, text: "" });
  }

  /** A local was passed as metadata inside a node of its own: `metadata !{i32* %x}`. */
  unwrapLocal(argument: Metadata): Metadata {
    if (argument.kind !== "node" || argument.node.id >= 0 || argument.node.kind !== "tuple") return argument;
    const [only, second] = argument.node.operands;
    if (only?.kind !== "value" || only.value.kind !== "local" || second) return argument;
    const { start, end } = argument;
    this.note("local-metadata", argument, { start, end, text: sliceText(this.state.source, only) });
    return only;
  }

  comdatName(token: number): number {
    const { start, end } = this.tokens.span(token);
    this.note(
      "comdat",
      { start, end },
      { start: this.tokens.endBefore(token), end, text: `(${this.tokens.written(token)})` },
    );
    return token;
  }

  lateUnnamedAddr(prefix: GlobalPrefix, space: AddressSpace, late: number | null): AddressSpace {
    if (late === null) return space;
    prefix.unnamedAddr = late;
    this.swap("unnamed-addr", space, this.tokens.span(late));
    return space;
  }

  /** `dllimport` was a linkage, which made a variable a declaration. */
  imports({ qualifiers: [linkage, , , storage] }: GlobalPrefix): boolean {
    return linkage === null && storage !== null && this.tokens.keyword(storage) === "dllimport";
  }

  unnamedPrefix(qualifiers: Qualifiers, first: number): GlobalPrefix {
    this.note("unnamed-global", this.tokens.span(first));
    return { name: first, qualifiers, threadLocal: null, unnamedAddr: null };
  }

  libraries(first: number, next: number): Entity {
    this.note("deplibs", { start: this.tokens.start(first), end: this.tokens.endBefore(next) });
    return { entity: "ignored" };
  }

  private explicitType(kind: OldFormKind, { value, pointee }: OldPointer): TypeUse {
    const span = { start: value.typeStart, end: value.end };
    this.note(kind, span, insert(span.start, `${pointee.text}, `));
    return { ...span, type: pointee.type };
  }

  /** Notes two neighbours that now stand the other way round. */
  private swap(kind: OldFormKind, first: Span, second: Span): void {
    const { source } = this.state;
    const parts = [second, { start: first.end, end: second.start }, first].map((part) => sliceText(source, part));
    const span = { start: first.start, end: second.end };
    this.note(kind, span, { ...span, text: parts.join("") });
  }

  private note(kind: OldFormKind, { start, end }: Span, respelling?: Text): true {
    this.state.region.oldForms.push({ kind, start, end, respelling, effects: none });
    return true;
  }
}
