import { none } from "../core/options.js";
import type {
  ArrayType,
  ByteType,
  FloatType,
  FunctionType,
  IntegerType,
  LiteralStruct,
  NamedStruct,
  PointerType,
  SimpleType,
  StructOptions,
  TargetType,
  Type,
  VectorType,
} from "./type.js";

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

/** A scalar or vector with the shape of `like` and another element. */
export function withScalar(like: Type, scalar: Type): Type {
  return like.kind === "vector" ? types.vector(like.length, scalar, like) : scalar;
}
