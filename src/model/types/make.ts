import { limitArguments } from "../core/argument-counts.js";
import {
  aList,
  aSize,
  aString,
  aType,
  aWholeNumber,
  demand,
  nameFrom,
  someIntegers,
  someTypes,
} from "../core/demands.js";
import { none } from "../core/none.js";
import { readOptions } from "../core/options.js";
import { noteRounded } from "../core/rounded.js";
import { finishedType, intern, typeText } from "./interning.js";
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

/** Catches the slip of giving the element before the count. */
function checkedCount(count: number | bigint, what: string): number | bigint {
  if (aSize.fits(count)) return count;
  throw new TypeError(`${what} is a whole number, and comes before the type of the elements`);
}

function simple(kind: SimpleType["kind"]): SimpleType {
  return finishedType({ kind });
}

function float(format: FloatType["format"], bits: number): FloatType {
  return finishedType({ kind: "float", format, bits });
}

function integer(bits: number): IntegerType {
  demand(bits, aWholeNumber, "the width of an integer type");
  return intern(`i${bits}`, none, () => ({ kind: "integer", bits }));
}

function pointer(pointee: Type | undefined, addressSpace: number): PointerType {
  demand(addressSpace, aWholeNumber, "an address space");
  return intern(`*${addressSpace}`, pointee ? [pointee] : none, () => ({ kind: "pointer", addressSpace, pointee }));
}

function isPacked(options: StructOptions | undefined): boolean {
  return readOptions(options, ["packed"]).packed ?? false;
}

class IdentifiedStruct implements NamedStruct {
  readonly kind = "struct";
  readonly identified = true;
  opaque = true;
  members: readonly Type[] = none;
  packed = false;

  constructor(readonly name: string | undefined) {}

  setBody(members: readonly Type[], options?: StructOptions): void {
    const packed = readOptions(options, ["packed"]).packed ?? (this.opaque && this.packed);
    this.members = [...demand(members, someTypes, "the body of a struct")];
    this.opaque = false;
    this.packed = packed;
  }

  toString(): string {
    return typeText.call(this);
  }
}

limitArguments(IdentifiedStruct.prototype);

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
    demand(bits, aWholeNumber, "the width of a byte type");
    return intern(`b${bits}`, none, () => ({ kind: "byte", bits }));
  },

  /** `ptr addrspace(N)` */
  pointer(addressSpace: number): PointerType {
    return pointer(undefined, addressSpace);
  },

  /** `T*`, for LLVM 14 and 15. */
  typedPointer(pointee: Type, addressSpace = 0): PointerType {
    return pointer(demand(pointee, aType, "what a typed pointer points to"), addressSpace);
  },

  array(length: number | bigint, element: Type): ArrayType {
    const exactLength = BigInt(checkedCount(length, "the length of an array"));
    const made = intern<ArrayType>(`[${exactLength}`, [element], () => ({
      kind: "array",
      element,
      length: Number(length),
      exactLength,
    }));
    return noteRounded(made, [length]);
  },

  vector(length: number, element: Type, options?: { readonly scalable?: boolean }): VectorType {
    checkedCount(length, "the length of a vector");
    const scalable = readOptions(options, ["scalable"]).scalable ?? false;
    return intern(`<${length} ${scalable}`, [element], () => ({
      kind: "vector",
      element,
      length: Number(length),
      scalable,
    }));
  },

  struct(members: readonly Type[], options?: StructOptions): LiteralStruct {
    demand(members, aList, "the body of a struct");
    const packed = isPacked(options);
    return intern(`{${packed}`, members, () => ({ kind: "struct", identified: false, members: [...members], packed }));
  },

  /** A new struct, which is opaque without `members`. Give a function for members that mention the struct itself. */
  namedStruct(
    name: string | undefined,
    members?: readonly Type[] | ((self: NamedStruct) => readonly Type[]),
    options?: StructOptions,
  ): NamedStruct {
    const struct = new IdentifiedStruct(nameFrom(name));
    if (members) struct.setBody(typeof members === "function" ? members(struct) : members, options);
    else struct.packed = isPacked(options);
    return struct;
  },

  function(
    returnType: Type,
    parameters: readonly Type[] = none,
    options?: { readonly variadic?: boolean },
  ): FunctionType {
    demand(parameters, aList, "the second argument of `types.function`");
    const variadic = readOptions(options, ["variadic"]).variadic ?? false;
    const make = (): FunctionType => ({ kind: "function", returnType, parameters: [...parameters], variadic });
    return intern(`(${variadic}`, [returnType, ...parameters], make);
  },

  target(name: string, parameters: readonly Type[] = none, integers: readonly (number | bigint)[] = none): TargetType {
    demand(name, aString, "the name of a target type");
    demand(parameters, aList, "the second argument of `types.target`");
    demand(integers, someIntegers, "the third argument of `types.target`");
    return intern(`target ${integers.join()} ${name}`, parameters, () => ({
      kind: "target",
      name,
      parameters: [...parameters],
      integers: integers.map(BigInt),
    }));
  },
} as const;

limitArguments(types, { typedPointer: 2, function: 3, target: 3 });

/** A scalar or vector with the shape of `like` and another element. */
export function withScalar(like: Type, scalar: Type): Type {
  return like.kind === "vector" ? types.vector(like.length, scalar, like) : scalar;
}
