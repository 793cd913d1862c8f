import type { AddressSpace, Alignment } from "../../ir/instructions.js";
import type { IntegerLiteral } from "../../ir/names.js";
import { maxIntegerBits } from "../../ir/type-faults.js";
import type { TypeTable } from "../../ir/type-table.js";
import type { SimpleType, Type, TypeUse } from "../../ir/types.js";
import { floatFormats } from "../../llvm/keywords.js";
import type { ParseState } from "../parse-state.js";
import type { Tokens } from "../lex/tokens.js";

/** `*`, `addrspace(1)*` or a parameter list after a type. `next` is the token after it. */
export type TypeSuffix = { readonly next: number } & (
  { readonly addressSpace: AddressSpace | null } | { readonly parameters: readonly Type[]; readonly variadic: boolean }
);

/** In all builders, `first` is the first token of a match and `next` is the token after its last. */
export class TypeBuilder {
  private readonly tokens: Tokens;
  private readonly table: TypeTable;

  constructor(private readonly state: ParseState) {
    this.tokens = state.tokens;
    this.table = state.types;
  }

  get ptr(): Type {
    return this.table.ptr;
  }

  integer(token: number): Type {
    const bits = Number(this.tokens.integer(token));
    if (this.tokens.isByteType(token)) return this.mention(this.table.byte(bits), token, token + 1);
    const type = this.table.integer(bits);
    return bits > 0 && bits <= maxIntegerBits ? type : this.mention(type, token, token + 1);
  }

  word(token: number): Type {
    const word = this.tokens.keyword(token);
    if (word === "void") return this.table.void;
    const format = floatFormats.find((candidate) => candidate === word);
    return format ? this.table.float(format) : this.table.simple(word as SimpleType["kind"]);
  }

  named(token: number): Type {
    const name = this.tokens.name(token);
    const definition = name.type;
    if (definition && !definition.isAlias) return this.mention(definition.type, token, token + 1);
    // LLVM follows an alias only after its definition, and never to a struct. Otherwise the name stays undefined.
    if (definition && definition.type.kind !== "struct" && definition.end <= this.tokens.start(token))
      return definition.type;
    return this.mention(this.table.named(name), token, token + 1);
  }

  opaquePointer(addressSpace: AddressSpace | null): Type {
    return this.table.opaquePointer(addressSpace?.number ?? 0);
  }

  array(length: number, element: Type, first: number, next: number): Type {
    return this.mention(this.table.array(element, this.tokens.integer(length)), first, next);
  }

  vector(scalable: boolean, length: number, element: Type, first: number, next: number): Type {
    return this.mention(this.table.vector(element, Number(this.tokens.integer(length)), scalable), first, next);
  }

  struct(members: readonly Type[], packed: boolean, first: number, next: number): Type {
    return this.mention(this.table.struct(members, packed), first, next);
  }

  target(
    name: number,
    parameters: readonly Type[],
    integers: readonly IntegerLiteral[],
    first: number,
    next: number,
  ): Type {
    const type = this.table.target(
      this.tokens.string(name),
      parameters,
      integers.map(({ integer }) => integer),
    );
    return this.mention(type, first, next);
  }

  suffixed(base: Type, suffixes: readonly TypeSuffix[], first: number): Type {
    let type = base;
    for (const suffix of suffixes) {
      type =
        "parameters" in suffix
          ? this.mention(this.table.function(type, suffix.parameters, suffix.variadic), first, suffix.next)
          : this.mention(this.table.pointerTo(type, suffix.addressSpace?.number), first, suffix.next, type);
    }
    return type;
  }

  use(type: Type, first: number, next: number): TypeUse {
    return { start: this.tokens.start(first), end: this.tokens.endBefore(next), type };
  }

  numberedSpace(token: number, first: number, next: number): AddressSpace {
    return this.addressSpace(Number(this.tokens.integer(token)), undefined, first, next);
  }

  symbolicSpace(token: number, first: number, next: number): AddressSpace {
    const symbol = this.tokens.string(token);
    return this.addressSpace(this.state.layoutSpaces.get(symbol) ?? 0, symbol, first, next);
  }

  alignment(token: number): Alignment {
    const { tokens } = this;
    return { start: tokens.start(token - 1), end: tokens.end(token), bytes: Number(tokens.integer(token)) };
  }

  lastAlignment(first: Alignment, rest: readonly Alignment[] | null): Alignment {
    return rest === null ? first : rest.reduce(laterAlignment, first);
  }

  literal(token: number): IntegerLiteral {
    return {
      start: this.tokens.start(token),
      end: this.tokens.end(token),
      integer: BigInt(this.tokens.integer(token)),
    };
  }

  private addressSpace(number: number, symbol: string | undefined, first: number, next: number): AddressSpace {
    const addressSpace = { start: this.tokens.start(first), end: this.tokens.endBefore(next), number, symbol };
    this.state.region.addressSpaces.push(addressSpace);
    return addressSpace;
  }

  private mention(type: Type, first: number, next: number, writtenPointee?: Type): Type {
    const { tokens } = this;
    this.state.region.typeMentions.push({
      start: tokens.start(first),
      end: tokens.endBefore(next),
      type,
      writtenPointee,
    });
    return type;
  }
}

/** Of two alignments on one thing the later counts, but LLVM has refused a faulty earlier one by then. */
export function laterAlignment(earlier: Alignment | undefined, later: Alignment): Alignment {
  return earlier && !(Number.isInteger(Math.log2(earlier.bytes)) && earlier.bytes <= 2 ** 32) ? earlier : later;
}
