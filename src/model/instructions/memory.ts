import { applyOptions, type Options } from "../core/options.js";
import { types, withScalar } from "../types/make.js";
import { memberOf, scalarOf } from "../types/queries.js";
import type { PointerType, Type } from "../types/type.js";
import { absent, nameOperands } from "../values/user.js";
import { typeOf, type Value } from "../values/value.js";
import { Effect, InstructionBase, type InstructionOptions } from "./instruction.js";

/** https://llvm.org/docs/LangRef.html#atomic-memory-ordering-constraints */
export type Ordering = "unordered" | "monotonic" | "acquire" | "release" | "acq_rel" | "seq_cst";

export type AtomicOperation =
  | ("xchg" | "add" | "sub" | "and" | "nand" | "or" | "xor" | "max" | "min" | "umax" | "umin")
  | ("fadd" | "fsub" | "fmax" | "fmin" | "fmaximum" | "fminimum" | "fmaximumnum" | "fminimumnum")
  | ("uinc_wrap" | "udec_wrap" | "usub_cond" | "usub_sat");

export interface AllocaOptions
  extends InstructionOptions, Options<Alloca, "count" | "align" | "inalloca" | "swifterror"> {
  /** The type of the result, for a typed pointer or another address space. It is `ptr` by default. */
  readonly type?: PointerType | undefined;
}

/** https://llvm.org/docs/LangRef.html#alloca-instruction */
export class Alloca extends InstructionBase {
  readonly kind = "alloca";
  declare readonly type: PointerType;
  /** Undefined for one element. */
  declare count: Value | undefined;
  static {
    nameOperands(this, {}, { count: 0 });
  }
  /** In bytes. */
  align: number | undefined = undefined;
  inalloca = false;
  swifterror = false;

  constructor(
    readonly allocatedType: Type,
    options?: AllocaOptions,
  ) {
    super(types.ptr, [absent]);
    applyOptions(this, options);
  }
}

/** What reads or writes through a pointer. */
export abstract class Access extends InstructionBase {
  declare pointer: Value;
  /** In bytes. */
  align: number | undefined = undefined;
  volatile = false;
  syncScope: string | undefined = undefined;
}

export interface AccessOptions extends InstructionOptions, Options<Access, "align" | "volatile" | "syncScope"> {}

export interface LoadStoreOptions extends AccessOptions {
  /** Makes the access atomic. */
  readonly ordering?: Ordering | undefined;
}

/** https://llvm.org/docs/LangRef.html#load-instruction */
export class Load extends Access {
  readonly kind = "load";
  static {
    nameOperands(this, { pointer: 0 });
  }
  /** Undefined unless it is atomic. */
  ordering: Ordering | undefined = undefined;

  constructor(type: Type, pointer: Value, options?: LoadStoreOptions) {
    super(type, [pointer]);
    applyOptions(this, options);
  }
}

/** https://llvm.org/docs/LangRef.html#store-instruction */
export class Store extends Access {
  readonly kind = "store";
  declare value: Value;
  static {
    nameOperands(this, { value: 0, pointer: 1 });
  }
  /** Undefined unless it is atomic. */
  ordering: Ordering | undefined = undefined;

  constructor(value: Value, pointer: Value, options?: LoadStoreOptions) {
    super(types.void, [value, pointer]);
    applyOptions(this, options);
  }
}

/** https://llvm.org/docs/LangRef.html#atomicrmw-instruction */
export class AtomicRmw extends Access {
  readonly kind = "atomicrmw";
  declare value: Value;
  /** From LLVM 23 on: each element of a vector is updated by itself. */
  elementwise = false;
  static {
    nameOperands(this, { pointer: 0, value: 1 });
  }

  constructor(
    public operation: AtomicOperation,
    pointer: Value,
    value: Value,
    public ordering: Ordering,
    options?: AccessOptions & Options<AtomicRmw, "elementwise">,
  ) {
    super(typeOf(value), [pointer, value]);
    applyOptions(this, options);
  }
}

/** https://llvm.org/docs/LangRef.html#cmpxchg-instruction */
export class CmpXchg extends Access {
  readonly kind = "cmpxchg";
  declare expected: Value;
  declare replacement: Value;
  static {
    nameOperands(this, { pointer: 0, expected: 1, replacement: 2 });
  }
  weak = false;

  constructor(
    pointer: Value,
    expected: Value,
    replacement: Value,
    public ordering: Ordering,
    public failureOrdering: Ordering,
    options?: AccessOptions & Options<CmpXchg, "weak">,
  ) {
    super(types.struct([typeOf(expected), types.i1]), [pointer, expected, replacement]);
    applyOptions(this, options);
  }
}

/** https://llvm.org/docs/LangRef.html#fence-instruction */
export class Fence extends Effect {
  readonly kind = "fence";

  constructor(
    public ordering: Ordering,
    public syncScope: string | undefined = undefined,
  ) {
    super([]);
  }
}

/** @internal The member that an index selects in a struct: a constant, or a vector of one constant throughout. */
export function memberIndex(index: Value): number {
  const scalar = index.kind === "vector" || index.kind === "splat" ? index.operands[0] : index;
  return scalar?.kind === "integer" ? Number(scalar.unsigned) : 0;
}

function addressType(sourceType: Type, pointer: Value, indices: readonly Value[]): Type {
  let address = scalarOf(typeOf(pointer));
  if (address.kind === "pointer" && address.pointee) {
    const reached = indices.slice(1).reduce((type, index) => memberOf(type, memberIndex(index)) ?? type, sourceType);
    address = types.typedPointer(reached, address.addressSpace);
  }
  const shape = indices.find((index) => typeOf(index).kind === "vector") ?? pointer;
  return withScalar(shape.type, address);
}

/** https://llvm.org/docs/LangRef.html#getelementptr-instruction */
export class GetElementPtr extends InstructionBase {
  readonly kind = "getelementptr";
  declare pointer: Value;
  static {
    nameOperands(this, { pointer: 0 });
  }
  /** In a constant: the bounds of `inrange(-8, 16)`, or up to LLVM 18 the position of the index marked `inrange`. */
  inRange: { readonly lower: bigint; readonly upper: bigint } | number | undefined = undefined;

  constructor(
    readonly sourceType: Type,
    pointer: Value,
    indices: readonly Value[],
    options?: InstructionOptions & Options<GetElementPtr, "inRange">,
  ) {
    super(addressType(sourceType, pointer, indices), [pointer, ...indices]);
    applyOptions(this, options);
  }

  get indices(): readonly Value[] {
    return this.operandsBetween(1);
  }
}

/** https://llvm.org/docs/LangRef.html#va-arg-instruction */
export class VaArg extends InstructionBase {
  readonly kind = "va_arg";
  declare list: Value;
  static {
    nameOperands(this, { list: 0 });
  }

  constructor(list: Value, type: Type, options?: InstructionOptions) {
    super(type, [list]);
    applyOptions(this, options);
  }
}
