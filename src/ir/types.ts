import type { FloatFormat } from "../llvm/keywords.js";
import type { Span } from "../source/span.js";
import type { Name } from "./names.js";

// Types are interned per module (see type-table.ts): equal types are `===`.

interface TypeBase {
  readonly id: number;
}

/** `unknown` stands in for what could not be parsed or worked out. */
export interface SimpleType extends TypeBase {
  readonly kind: "void" | "label" | "metadata" | "token" | "x86_amx" | "x86_mmx" | "unknown";
}

export interface IntegerType extends TypeBase {
  readonly kind: "integer";
  readonly bits: number;
}

/** `b8`: raw memory, which is no number. Its constants are written as integers. */
export interface ByteType extends TypeBase {
  readonly kind: "byte";
  readonly bits: number;
}

export interface FloatType extends TypeBase {
  readonly kind: "float";
  readonly format: FloatFormat;
  readonly bits: number;
}

export interface PointerType extends TypeBase {
  readonly kind: "pointer";
  readonly addressSpace: number;
  /** Only in a module with typed pointers (`TypeTable.typedPointers`). Elsewhere `i32*` is read as `ptr`. */
  readonly pointee: Type | undefined;
}

export interface VectorType extends TypeBase {
  readonly kind: "vector";
  readonly element: Type;
  /** The minimum length, if scalable. */
  readonly length: number;
  readonly scalable: boolean;
}

export interface ArrayType extends TypeBase {
  readonly kind: "array";
  readonly element: Type;
  /** Rounded above 2^53; `exactLength` is not. */
  readonly length: number;
  readonly exactLength: bigint;
}

export interface StructType extends TypeBase {
  readonly kind: "struct";
  /** Undefined for a literal struct. */
  readonly name: Name | undefined;
  /** `undefined`: only ever mentioned. `damaged`: its definition has a syntax error. Only `defined` has members. */
  readonly state: "defined" | "opaque" | "undefined" | "damaged";
  readonly members: readonly Type[];
  readonly packed: boolean;
  /** Where a named struct is defined. LLVM's parser treats it as opaque before that place. */
  readonly definition: TypeDefinition | undefined;
}

export interface FunctionType extends TypeBase {
  readonly kind: "function";
  readonly returnType: Type;
  readonly parameters: readonly Type[];
  readonly variadic: boolean;
}

/** `target("spirv.Image", float, 1)` */
export interface TargetType extends TypeBase {
  readonly kind: "target";
  readonly targetName: string;
  readonly parameters: readonly Type[];
  readonly integers: readonly bigint[];
}

export type Type =
  | SimpleType
  | IntegerType
  | ByteType
  | FloatType
  | PointerType
  | VectorType
  | ArrayType
  | StructType
  | FunctionType
  | TargetType;

/** A type where it was written. */
export interface TypeUse extends Span {
  readonly type: Type;
}

/** A written type that can be at fault by itself: any but the built-in words such as `i32`, `ptr` and `void`. */
export interface TypeMention extends TypeUse {
  /** The `T` of `T*`, also where pointers are opaque. */
  readonly writtenPointee: Type | undefined;
}

/** `%T = type ...`. When the right side is not a struct, the name is an alias and `type` is what it stands for. */
export interface TypeDefinition extends Span {
  readonly name: Name;
  readonly nameSpan: Span;
  readonly type: Type;
  readonly isAlias: boolean;
  /** The members of a struct, where they were written. */
  readonly members: readonly TypeUse[];
}

/** The element of a vector, or the type itself. */
export function scalarOf(type: Type): Type {
  return type.kind === "vector" ? type.element : type;
}

export function isInteger(type: Type, bits: number): boolean {
  return type.kind === "integer" && type.bits === bits;
}

export function hasIntegerLiterals(type: Type): type is IntegerType | ByteType {
  return type.kind === "integer" || type.kind === "byte";
}

/** Whether `c"..."` can be a constant of a type: an array of `i8` or of `b8`. */
export function isStringType(type: Type): type is ArrayType {
  return type.kind === "array" && hasIntegerLiterals(type.element) && type.element.bits === 8;
}

export function isAggregate(type: Type): type is StructType | ArrayType {
  return type.kind === "struct" || type.kind === "array";
}

/** Whether both are scalars, or vectors of the same length and scalability. */
export function haveSameShape(left: Type, right: Type): boolean {
  if (left.kind !== "vector" || right.kind !== "vector") return left.kind !== "vector" && right.kind !== "vector";
  return left.length === right.length && left.scalable === right.scalable;
}

/** Whether a value of this type can exist. */
export function isFirstClass(type: Type): boolean {
  return type.kind !== "void" && type.kind !== "function";
}
