import type { Span } from "../source/span.js";
import type { Block, Parameter } from "./functions.js";
import type { GlobalValue } from "./globals.js";
import type { Instruction, Operation } from "./instructions.js";
import type { Metadata } from "./metadata.js";
import type { Name, NameUse, Text } from "./names.js";
import type { Type } from "./types.js";

/** A value where it was written. Its span leaves the type out; `typedSpan` takes it in. */
interface ValueBase extends Span {
  /** The type written before it, or the one that its place implies. It is `unknown` inside `blockaddress` and the like. */
  readonly type: Type;
  /** Where the written type starts; `start` when the type is implied. */
  readonly typeStart: number;
}

export type LocalDefinition = Instruction | Parameter | Block;

/** `%x`. Labels are locals too, with the type `label`. */
export interface LocalRef extends ValueBase {
  readonly kind: "local";
  readonly name: Name;
  readonly target: LocalDefinition | undefined;
}

/** `@x`. The target of an intrinsic that is called without a declaration is undefined as well. */
export interface GlobalRef extends ValueBase {
  readonly kind: "global";
  readonly name: Name;
  readonly target: GlobalValue | undefined;
  readonly isCallee: boolean;
}

/** An integer literal, `true` or `false`, as written: not yet cut to its type (see `integerValue`). */
export interface IntegerConstant extends ValueBase {
  readonly kind: "integer";
  readonly integer: bigint;
  /** `integer` without the cost of a bigint; rounded above 2^53. */
  readonly number: number;
  readonly isBoolean: boolean;
}

export interface FloatConstant extends ValueBase {
  readonly kind: "float";
  /** As written: `1.5e3`, `0x3FF0000000000000`, `0xH3C00`, `+inf`. `literalBits` gives its value. */
  readonly text: string;
}

/** `c"..."` */
export interface StringConstant extends ValueBase {
  readonly kind: "string";
  /** Unescaped, one character per byte. */
  readonly text: string;
}

export interface KeywordConstant extends ValueBase {
  readonly kind: "null" | "undef" | "poison" | "zeroinitializer" | "none";
}

/**
 * A constant made of other values. `splat (i32 1)`, `no_cfi @f` and `dso_local_equivalent @f` have one element, and
 * `ptrauth (...)` has its operands.
 */
export interface CompoundConstant extends ValueBase {
  readonly kind:
    "array" | "vector" | "struct" | "packed-struct" | "splat" | "no_cfi" | "dso_local_equivalent" | "ptrauth";
  readonly elements: readonly Value[];
}

export interface ConstantExpression extends ValueBase {
  readonly kind: "expression";
  readonly operation: Operation;
}

export interface BlockAddress extends ValueBase {
  readonly kind: "blockaddress";
  /** The function: one `GlobalRef`. */
  readonly elements: readonly [GlobalRef];
  readonly block: NameUse;
}

export interface InlineAsm extends ValueBase {
  readonly kind: "asm";
  readonly asm: { readonly flags: readonly Text[]; readonly template: Text; readonly constraints: Text };
}

/** A `metadata ...` argument. */
export interface MetadataValue extends ValueBase {
  readonly kind: "metadata";
  readonly metadata: Metadata;
}

export type Value =
  | LocalRef
  | GlobalRef
  | IntegerConstant
  | FloatConstant
  | StringConstant
  | KeywordConstant
  | CompoundConstant
  | ConstantExpression
  | BlockAddress
  | InlineAsm
  | MetadataValue;

const noValues: readonly Value[] = [];

/** The values written inside a constant. */
export function innerValues(value: Value): readonly Value[] {
  switch (value.kind) {
    case "expression":
      return value.operation.operands;
    case "array":
    case "vector":
    case "struct":
    case "packed-struct":
    case "splat":
    case "no_cfi":
    case "dso_local_equivalent":
    case "ptrauth":
    case "blockaddress":
      return value.elements;
    default:
      return noValues;
  }
}

/** The span of `i32 %x`, type included. */
export function typedSpan(value: Value): Span {
  return { start: value.typeStart, end: value.end };
}

export function isConstant(value: Value): boolean {
  return value.kind !== "local" && value.kind !== "metadata" && value.kind !== "asm";
}

/** The bits of a scalar integer constant as an unsigned number, cut to its type as LLVM does. */
export function integerValue(value: Value): bigint | undefined {
  if (value.type.kind !== "integer") return undefined;
  if (value.kind === "zeroinitializer") return 0n;
  return value.kind === "integer" ? BigInt.asUintN(value.type.bits, value.integer) : undefined;
}

export function signedIntegerValue(value: Value): bigint | undefined {
  const bits = integerValue(value);
  return bits === undefined || value.type.kind !== "integer" ? undefined : BigInt.asIntN(value.type.bits, bits);
}

/** The instruction whose result a value is. */
export function definingInstruction(value: Value): Instruction | undefined {
  return value.kind === "local" && value.target?.kind === "instruction" ? value.target : undefined;
}

/** The block that a label names. */
export function targetBlock(value: Value): Block | undefined {
  return value.kind === "local" && value.target?.kind === "block" ? value.target : undefined;
}
