// Equal types are one object, so `===` compares them. A named struct equals only itself.
import { none } from "./core/options.js";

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

/** A trie over the parts of types. It holds the parts weakly, so that the types of a module go with it. */
interface Slot {
  type?: Type;
  next?: WeakMap<Type, Slot>;
}

const roots = new Map<string, Slot>();

/** @param shape all that tells the type from others with the same parts */
function intern<Made extends Type>(shape: string, parts: readonly Type[], make: () => Made): Made {
  let slot = roots.get(shape);
  if (!slot) roots.set(shape, (slot = {}));
  for (const part of parts) {
    if (typeof part?.kind !== "string") throw new TypeError(`a type is made of types, and ${String(part)} is none`);
    const next: WeakMap<Type, Slot> = (slot.next ??= new WeakMap());
    slot = next.get(part);
    if (!slot) next.set(part, (slot = {}));
  }
  return (slot.type ??= Object.freeze(make()) as Made) as Made;
}

/** Catches the slip of giving the element before the count. */
function checkedCount(count: number | bigint, what: string): number | bigint {
  if (typeof count === "bigint" || Number.isInteger(count)) return count;
  throw new TypeError(`${what} is a whole number, and comes before the type of the elements`);
}

function simple(kind: SimpleType["kind"]): SimpleType {
  return Object.freeze({ kind });
}

function float(format: FloatType["format"], bits: number): FloatType {
  return Object.freeze({ kind: "float", format, bits });
}

function integer(bits: number): IntegerType {
  return intern(`i${bits}`, none, () => ({ kind: "integer", bits }));
}

function pointer(pointee: Type | undefined, addressSpace: number): PointerType {
  return intern(`*${addressSpace}`, pointee ? [pointee] : none, () => ({ kind: "pointer", addressSpace, pointee }));
}

class IdentifiedStruct implements NamedStruct {
  readonly kind = "struct";
  readonly identified = true;
  opaque = true;
  members: readonly Type[] = none;
  packed = false;

  constructor(readonly name: string | undefined) {}

  setBody(members: readonly Type[], { packed = false }: StructOptions = {}): void {
    this.opaque = false;
    this.members = [...members];
    this.packed = packed;
  }
}

/** The types, and the functions that make them. */
export const types = {
  void: simple("void"),
  label: simple("label"),
  metadata: simple("metadata"),
  token: simple("token"),
  x86_amx: simple("x86_amx"),
  x86_mmx: simple("x86_mmx"),
  i1: integer(1),
  i8: integer(8),
  i16: integer(16),
  i32: integer(32),
  i64: integer(64),
  i128: integer(128),
  half: float("half", 16),
  bfloat: float("bfloat", 16),
  float: float("float", 32),
  double: float("double", 64),
  x86_fp80: float("x86_fp80", 80),
  fp128: float("fp128", 128),
  ppc_fp128: float("ppc_fp128", 128),
  ptr: pointer(undefined, 0),

  integer,

  /** `bN`, for LLVM 23 and later. */
  byte(bits: number): ByteType {
    return intern(`b${bits}`, none, () => ({ kind: "byte", bits }));
  },

  /** `ptr addrspace(N)` */
  pointer(addressSpace: number): PointerType {
    return pointer(undefined, addressSpace);
  },

  /** `T*`, for LLVM 14 and 15. */
  typedPointer(pointee: Type, addressSpace = 0): PointerType {
    return pointer(pointee, addressSpace);
  },

  array(length: number | bigint, element: Type): ArrayType {
    const exactLength = BigInt(checkedCount(length, "the length of an array"));
    return intern(`[${exactLength}`, [element], () => ({
      kind: "array",
      element,
      length: Number(length),
      exactLength,
    }));
  },

  vector(length: number, element: Type, { scalable = false }: { readonly scalable?: boolean } = {}): VectorType {
    checkedCount(length, "the length of a vector");
    return intern(`<${length} ${scalable}`, [element], () => ({ kind: "vector", element, length, scalable }));
  },

  struct(members: readonly Type[], { packed = false }: StructOptions = {}): LiteralStruct {
    return intern(`{${packed}`, members, () => ({ kind: "struct", identified: false, members: [...members], packed }));
  },

  /** A new struct, which is opaque without `members`. Give a function for members that mention the struct itself. */
  namedStruct(
    name: string | undefined,
    members?: readonly Type[] | ((self: NamedStruct) => readonly Type[]),
    options?: StructOptions,
  ): NamedStruct {
    const struct = new IdentifiedStruct(name || undefined);
    if (members) struct.setBody(typeof members === "function" ? members(struct) : members, options);
    return struct;
  },

  function(
    returnType: Type,
    parameters: readonly Type[] = none,
    { variadic = false }: { readonly variadic?: boolean } = {},
  ): FunctionType {
    const make = (): FunctionType => ({ kind: "function", returnType, parameters: [...parameters], variadic });
    return intern(`(${variadic}`, [returnType, ...parameters], make);
  },

  target(name: string, parameters: readonly Type[] = none, integers: readonly (number | bigint)[] = none): TargetType {
    return intern(`target ${integers.join()} ${name}`, parameters, () => ({
      kind: "target",
      name,
      parameters: [...parameters],
      integers: integers.map(BigInt),
    }));
  },
} as const;

/** The types that are written inside a type. A named struct is written as its name, and so has none. */
export function partsOfType(type: Type): readonly Type[] {
  switch (type.kind) {
    case "pointer":
      return type.pointee ? [type.pointee] : none;
    case "array":
    case "vector":
      return [type.element];
    case "struct":
      return type.identified ? none : type.members;
    case "function":
      return [type.returnType, ...type.parameters];
    case "target":
      return type.parameters;
    default:
      return none;
  }
}

/** A scalar or vector with the shape of `like` and another element. */
export function withScalar(like: Type, scalar: Type): Type {
  return like.kind === "vector" ? types.vector(like.length, scalar, like) : scalar;
}

export function hasIntegerLiterals(type: Type): type is IntegerType | ByteType {
  return type.kind === "integer" || type.kind === "byte";
}

export function scalarOf(type: Type): Type {
  return type.kind === "vector" ? type.element : type;
}

/** The member or element at an index, if the type has one. */
export function memberOf(type: Type, index: number): Type | undefined {
  if (type.kind === "struct") return type.members[index];
  return type.kind === "array" || type.kind === "vector" ? type.element : undefined;
}

export function addressSpaceOf(type: Type): number {
  return type.kind === "pointer" ? type.addressSpace : 0;
}
