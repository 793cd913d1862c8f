import { indexValue, isNumber, sameTyped, valueOf, type Operand } from "../constants/numbers.js";
import { assertArgumentCount } from "../core/argument-counts.js";
import { aPointerType, aString, aType, demand, someStrings } from "../core/demands.js";
import { applyOptions, bagOf, type Options } from "../core/options.js";
import { types } from "../types/make.js";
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

export interface AllocaOptions extends InstructionOptions, Options<Alloca, "align" | "inalloca" | "swifterror"> {
  /** How many elements there are, if not one. */
  readonly count?: Operand | undefined;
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
    demand(allocatedType, aType, "the type that an alloca holds");
    const { type = types.ptr, count, ...properties } = bagOf(options);
    super(demand(type, aPointerType, "the option `type`"), [indexValue(count!) ?? absent]);
    assertArgumentCount(this, arguments.length, 2);
    applyOptions(this, properties);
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
    super(demand(type, aType, "the first argument of a load"), [pointer]);
    assertArgumentCount(this, arguments.length, 3);
    applyOptions(this, options);
  }
}

/** What lies at an address, where the address itself tells. */
function typeBehind(pointer: Value): Type | undefined {
  const address = typeOf(pointer);
  if (pointer.kind === "alloca") return pointer.allocatedType;
  return pointer.kind === "variable" ? pointer.valueType : address.kind === "pointer" ? address.pointee : undefined;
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

  constructor(value: Operand, pointer: Value, options?: LoadStoreOptions) {
    super(types.void, [valueOf(value, typeBehind(pointer)), pointer]);
    assertArgumentCount(this, arguments.length, 3);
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
    value: Operand,
    public ordering: Ordering,
    options?: AccessOptions & Options<AtomicRmw, "elementwise">,
  ) {
    demand(operation, aString, "the operation of an `atomicrmw`");
    demand(ordering, aString, "an ordering");
    const operand = valueOf(value, typeBehind(pointer));
    super(typeOf(operand), [pointer, operand]);
    assertArgumentCount(this, arguments.length, 5);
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
    expected: Operand,
    replacement: Operand,
    public ordering: Ordering,
    public failureOrdering: Ordering,
    options?: AccessOptions & Options<CmpXchg, "weak">,
  ) {
    demand([ordering, failureOrdering], someStrings, "the pair of orderings of a `cmpxchg`");
    const values = sameTyped(isNumber(replacement) ? valueOf(expected, typeBehind(pointer)) : expected, replacement);
    super(types.struct([typeOf(values[0]), types.i1]), [pointer, ...values]);
    assertArgumentCount(this, arguments.length, 6);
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
    demand(ordering, aString, "an ordering");
    if (syncScope !== undefined) demand(syncScope, aString, "the scope of a fence");
    super([]);
    assertArgumentCount(this, arguments.length, 2);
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
    super(demand(type, aType, "the type that a `va_arg` gives"), [list]);
    assertArgumentCount(this, arguments.length, 3);
    applyOptions(this, options);
  }
}
