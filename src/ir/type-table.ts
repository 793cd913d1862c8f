import type { FloatFormat } from "../llvm/keywords.js";
import { layouts } from "../semantics/floats/formats.js";
import type { Name } from "./names.js";
import type {
  ArrayType,
  ByteType,
  FloatType,
  FunctionType,
  IntegerType,
  PointerType,
  SimpleType,
  StructType,
  TargetType,
  Type,
  TypeDefinition,
  VectorType,
} from "./types.js";

const none: readonly never[] = [];

/** The one run-time shape behind every `Type`, which keeps `type.kind` a monomorphic load. */
class TypeNode {
  bits = 0;
  format: FloatFormat | undefined = undefined;
  addressSpace = 0;
  pointee: Type | undefined = undefined;
  element: Type | undefined = undefined;
  length = 0;
  exactLength = 0n;
  scalable = false;
  name: Name | undefined = undefined;
  state: StructType["state"] = "defined";
  members: readonly Type[] = none;
  packed = false;
  definition: TypeDefinition | undefined = undefined;
  returnType: Type | undefined = undefined;
  parameters: readonly Type[] = none;
  variadic = false;
  targetName = "";
  integers: readonly bigint[] = none;

  constructor(
    readonly kind: Type["kind"],
    readonly id: number,
  ) {}
}

/** A trie over the parts of a type, so that looking one up allocates nothing. */
class Slot {
  type: Type | undefined = undefined;
  private children: Map<number | string, Slot> | undefined = undefined;

  at(key: number | string): Slot {
    this.children ??= new Map();
    let child = this.children.get(key);
    if (child === undefined) this.children.set(key, (child = new Slot()));
    return child;
  }

  along(types: readonly Type[]): Slot {
    return types.reduce<Slot>((slot, type) => slot.at(type.id), this);
  }
}

/** Interns the types of one module. */
export class TypeTable {
  private count = 0;
  private readonly root = new Slot();
  private readonly commonIntegers = new Array<IntegerType | undefined>(129).fill(undefined);
  private readonly namedStructs = new Map<Name, StructType>();

  readonly unknown = this.simple("unknown");
  readonly void = this.simple("void");
  readonly label = this.simple("label");
  readonly metadata = this.simple("metadata");
  readonly token = this.simple("token");
  readonly i1 = this.integer(1);
  readonly i8 = this.integer(8);
  readonly i32 = this.integer(32);
  readonly i64 = this.integer(64);
  /** The opaque pointer of address space 0. */
  readonly ptr = this.create<PointerType>("pointer", {});

  /** @param typedPointers whether `i32*` and `i8*` are different types: on LLVM 14, and on 15 when `*` comes first */
  constructor(readonly typedPointers: boolean) {}

  simple(kind: SimpleType["kind"]): SimpleType {
    return (this.root.at(kind).type ??= this.create(kind, {})) as SimpleType;
  }

  integer(bits: number): IntegerType {
    if (bits < this.commonIntegers.length)
      return (this.commonIntegers[bits] ??= this.create<IntegerType>("integer", { bits }));
    return (this.root.at("integer").at(bits).type ??= this.create("integer", { bits })) as IntegerType;
  }

  byte(bits: number): ByteType {
    return (this.root.at("byte").at(bits).type ??= this.create("byte", { bits })) as ByteType;
  }

  float(format: FloatFormat): FloatType {
    return (this.root.at(format).type ??= this.create("float", { format, bits: layouts[format].width })) as FloatType;
  }

  opaquePointer(addressSpace: number): PointerType {
    if (addressSpace === 0) return this.ptr;
    return (this.root.at("ptr").at(addressSpace).type ??= this.create("pointer", { addressSpace })) as PointerType;
  }

  /** `T*` with typed pointers, and otherwise `ptr`. */
  pointerTo(pointee: Type, addressSpace = 0): PointerType {
    if (!this.typedPointers) return this.opaquePointer(addressSpace);
    const slot = this.root.at("*").at(addressSpace).at(pointee.id);
    return (slot.type ??= this.create("pointer", { addressSpace, pointee })) as PointerType;
  }

  vector(element: Type, length: number, scalable = false): VectorType {
    const slot = this.root
      .at(scalable ? "vscale" : "vector")
      .at(element.id)
      .at(length);
    return (slot.type ??= this.create("vector", { element, length, scalable })) as VectorType;
  }

  array(element: Type, count: number | bigint): ArrayType {
    const length = Number(count);
    const slot = this.root
      .at("array")
      .at(element.id)
      .at(Number.isSafeInteger(length) ? length : String(count));
    return (slot.type ??= this.create("array", { element, length, exactLength: BigInt(count) })) as ArrayType;
  }

  struct(members: readonly Type[], packed = false): StructType {
    const slot = this.root.at(packed ? "packed" : "struct").along(members);
    return (slot.type ??= this.create("struct", { members, packed })) as StructType;
  }

  function(returnType: Type, parameters: readonly Type[], variadic = false): FunctionType {
    const slot = this.root
      .at(variadic ? "variadic" : "function")
      .at(returnType.id)
      .along(parameters);
    return (slot.type ??= this.create("function", { returnType, parameters, variadic })) as FunctionType;
  }

  target(targetName: string, parameters: readonly Type[], integers: readonly bigint[]): TargetType {
    const slot = this.root.at("target").at(targetName).at(integers.join()).along(parameters);
    return (slot.type ??= this.create("target", { targetName, parameters, integers })) as TargetType;
  }

  /** The struct of that name, which stays `undefined` until the parser meets its definition. */
  named(name: Name): StructType {
    let type = this.namedStructs.get(name);
    if (type === undefined) {
      this.namedStructs.set(name, (type = this.create<StructType>("struct", { name, state: "undefined" })));
    }
    return type;
  }

  /** A scalar or vector with the shape of `like` and another element. */
  withScalar(like: Type, scalar: Type): Type {
    return like.kind === "vector" ? this.vector(scalar, like.length, like.scalable) : scalar;
  }

  private create<T extends Type>(kind: T["kind"], fields: Partial<TypeNode>): T {
    return Object.assign(new TypeNode(kind, this.count++), fields) as unknown as T;
  }
}
