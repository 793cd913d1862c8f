import type { Metadata } from "../../ir/metadata.js";
import type { NameUse } from "../../ir/names.js";
import type { TypeTable } from "../../ir/type-table.js";
import type { Type } from "../../ir/types.js";
import type { CompoundConstant, KeywordConstant, Value } from "../../ir/values.js";
import { ValueObject, type BuiltValue, type OperationObject } from "../objects/objects.js";
import type { ParseState } from "../parse-state.js";
import type { Tokens } from "../lex/tokens.js";

/** A value is made with the type `unknown`, and gets its type from the construct around it. */
export class ValueBuilder {
  private readonly tokens: Tokens;
  private readonly types: TypeTable;

  constructor(private readonly state: ParseState) {
    this.tokens = state.tokens;
    this.types = state.types;
  }

  typed(type: Type, value: BuiltValue, first: number): BuiltValue {
    value.type = type;
    value.typeStart = this.tokens.start(first);
    return value;
  }

  local(token: number): BuiltValue {
    return this.reference("local", token);
  }

  global(token: number): BuiltValue {
    return this.reference("global", token);
  }

  /** `label %x`, or the bare `%x` of a phi when `first` is `token`. */
  label(token: number, first: number): BuiltValue {
    return this.typed(this.types.label, this.local(token), first);
  }

  /** The operand of a funclet instruction, whose type is implied. */
  token(value: BuiltValue): BuiltValue {
    value.type = this.types.token;
    return value;
  }

  integer(token: number): BuiltValue {
    return this.create("integer", token, token + 1, this.tokens.integer(token));
  }

  boolean(token: number): BuiltValue {
    return this.create("integer", token, token + 1, this.tokens.keyword(token) === "true");
  }

  float(token: number): BuiltValue {
    return this.create("float", token, token + 1, this.tokens.written(token));
  }

  keyword(token: number): BuiltValue {
    return this.create(this.tokens.keyword(token) as KeywordConstant["kind"], token, token + 1, undefined);
  }

  string(token: number): BuiltValue {
    return this.create("string", token - 1, token + 1, this.tokens.string(token));
  }

  compound(kind: CompoundConstant["kind"], elements: readonly Value[], first: number, next: number): BuiltValue {
    return this.create(kind, first, next, elements);
  }

  blockAddress(target: BuiltValue, block: number, first: number, next: number): BuiltValue {
    return Object.assign(this.create("blockaddress", first, next, [target]), { block: this.nameUse(block) });
  }

  nameUse(token: number): NameUse {
    const { tokens } = this;
    return { start: tokens.start(token), end: tokens.end(token), name: tokens.name(token) };
  }

  asm(flags: readonly (number | null)[], template: number, constraints: number, first: number): BuiltValue {
    const { tokens } = this;
    return this.create("asm", first, constraints + 1, {
      flags: flags.filter((flag) => flag !== null).map((flag) => tokens.wordText(flag)),
      template: tokens.stringText(template),
      constraints: tokens.stringText(constraints),
    });
  }

  metadata(metadata: Metadata, first: number, next: number): BuiltValue {
    return this.typed(this.types.metadata, this.create("metadata", first + 1, next, metadata), first);
  }

  expression(operation: OperationObject, first: number, next: number): BuiltValue {
    operation.kind = "expression";
    operation.end = this.tokens.endBefore(next);
    return this.create("expression", first, next, operation);
  }

  /** An aliasee may be a cast or a getelementptr without a type before it. */
  selfTyped(value: BuiltValue): BuiltValue {
    if (value.kind === "expression") value.type = value.operation.type;
    return value;
  }

  private reference(kind: "local" | "global", token: number): BuiltValue {
    const { tokens } = this;
    const { region } = this.state;
    const name = tokens.name(token);
    const value = new ValueObject(kind, this.types.unknown, tokens.start(token), tokens.end(token), name, undefined);
    value.earlier = region.lastReference;
    return (region.lastReference = value) as BuiltValue;
  }

  private create(kind: Value["kind"], first: number, next: number, payload: unknown): BuiltValue {
    const { tokens } = this;
    const type = this.types.unknown;
    return new ValueObject(kind, type, tokens.start(first), tokens.endBefore(next), undefined, payload) as BuiltValue;
  }
}
