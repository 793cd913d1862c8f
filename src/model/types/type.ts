// Equal types are one object, so `===` compares them. A named struct equals only itself.

/** https://llvm.org/docs/LangRef.html#type-system */
export interface SimpleType {
  readonly kind: "void" | "label" | "metadata" | "token" | "x86_amx" | "x86_mmx";
}

/** https://llvm.org/docs/LangRef.html#integer-type */
export interface IntegerType {
  readonly kind: "integer";
  readonly bits: number;
}

/** `b8`, since LLVM 23: https://llvm.org/docs/LangRef.html#byte-type */
export interface ByteType {
  readonly kind: "byte";
  readonly bits: number;
}

/** https://llvm.org/docs/LangRef.html#floating-point-types */
export interface FloatType {
  readonly kind: "float";
  readonly format: "half" | "bfloat" | "float" | "double" | "x86_fp80" | "fp128" | "ppc_fp128";
  readonly bits: number;
}

/** https://llvm.org/docs/LangRef.html#pointer-type */
export interface PointerType {
  readonly kind: "pointer";
  readonly addressSpace: number;
  /** The `T` of the typed pointer `T*`. Undefined for `ptr`. */
  readonly pointee: Type | undefined;
}

/** https://llvm.org/docs/LangRef.html#vector-type */
export interface VectorType {
  readonly kind: "vector";
  readonly element: Type;
  /** The minimum length, if scalable. */
  readonly length: number;
  readonly scalable: boolean;
}

/** https://llvm.org/docs/LangRef.html#array-type */
export interface ArrayType {
  readonly kind: "array";
  readonly element: Type;
  /** Rounded above 2^53; `exactLength` is not. */
  readonly length: number;
  readonly exactLength: bigint;
}

/** `{ i32, ptr }`: https://llvm.org/docs/LangRef.html#structure-type */
export interface LiteralStruct {
  readonly kind: "struct";
  readonly identified: false;
  readonly members: readonly Type[];
  readonly packed: boolean;
}

/** `%Node = type { i32, ptr }`: https://llvm.org/docs/LangRef.html#structure-types */
export interface NamedStruct {
  readonly kind: "struct";
  readonly identified: true;
  /** Undefined for one that is printed with a number. */
  readonly name: string | undefined;
  /** True until it has a body. */
  readonly opaque: boolean;
  readonly members: readonly Type[];
  readonly packed: boolean;
  setBody(members: readonly Type[], options?: StructOptions): void;
}

export type StructType = LiteralStruct | NamedStruct;

export interface StructOptions {
  readonly packed?: boolean | undefined;
}

/** https://llvm.org/docs/LangRef.html#function-type */
export interface FunctionType {
  readonly kind: "function";
  readonly returnType: Type;
  readonly parameters: readonly Type[];
  readonly variadic: boolean;
}

/** https://llvm.org/docs/LangRef.html#target-extension-type */
export interface TargetType {
  readonly kind: "target";
  readonly name: string;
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
