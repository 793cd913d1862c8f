// https://llvm.org/docs/LangRef.html#constants
import type { FloatFormat } from "../../llvm/keywords.js";
import { literalNumber } from "../../semantics/floats/literals.js";
import { nearestLiteral } from "../../semantics/floats/spellings.js";
import { toSigned, wrap } from "../../semantics/integers.js";
import { fromLatin1, latin1Of } from "../../source/bytes.js";
import { decodeText, encodeText } from "../core/text.js";
import type { Operation } from "../instructions/index.js";
import type { Metadata } from "../metadata.js";
import { hasIntegerLiterals, types, type FunctionType, type Type } from "../types.js";
import type { Block } from "./block.js";
import type { Func } from "./function.js";
import type { Global } from "./globals.js";
import { CompoundBase, nameOperands, ValueBase, type Value } from "./value.js";

/** https://llvm.org/docs/LangRef.html#simple-constants */
export class IntegerConstant extends ValueBase {
  readonly kind = "integer";
  /** As it was given, even if the type is too narrow for it. */
  readonly value: bigint;
  /** @internal Whether it is written `true` or `false`. */
  readonly isBoolean: boolean;

  constructor(
    readonly type: Type,
    value: number | bigint | boolean,
  ) {
    super();
    this.value = BigInt(value);
    this.isBoolean = typeof value === "boolean";
  }

  /** What the bits of the type hold, read with a sign. */
  get signed(): bigint {
    return hasIntegerLiterals(this.type) ? toSigned(this.value, this.type.bits) : this.value;
  }

  get unsigned(): bigint {
    return hasIntegerLiterals(this.type) ? wrap(this.value, this.type.bits) : this.value;
  }
}

function formatOf(type: Type): FloatFormat {
  return type.kind === "float" ? type.format : "double";
}

/** https://llvm.org/docs/LangRef.html#simple-constants */
export class FloatConstant extends ValueBase {
  readonly kind = "float";

  constructor(
    readonly type: Type,
    /** As IR spells it, which is exact: `1.5`, `0x7FF8000000000001`, `f0x3DCCCCCD`, `0xK3FFF8000000000000000`. */
    readonly literal: string,
  ) {
    super();
  }

  /** The nearest number. */
  get value(): number {
    return literalNumber(this.literal, formatOf(this.type));
  }
}

/** `c"hello\00"`: https://llvm.org/docs/LangRef.html#complex-constants */
export class StringConstant extends ValueBase {
  readonly kind = "string";

  constructor(
    readonly type: Type,
    readonly bytes: Uint8Array,
  ) {
    super();
  }

  /** The bytes as UTF-8, with the closing zero if there is one. */
  get text(): string {
    return decodeText(latin1Of(this.bytes));
  }
}

/** A constant that is one word: https://llvm.org/docs/LangRef.html#constants */
export class KeywordConstant extends ValueBase {
  constructor(
    readonly kind: "null" | "undef" | "poison" | "zeroinitializer" | "none",
    readonly type: Type,
  ) {
    super();
  }
}

/** https://llvm.org/docs/LangRef.html#complex-constants */
export class AggregateConstant extends CompoundBase {
  /** @internal Whether it is written in `<{ }>`, if its type does not say so. */
  packed: boolean | undefined = undefined;

  constructor(
    readonly kind: "array" | "vector" | "struct",
    readonly type: Type,
    elements: readonly Value[],
  ) {
    super(elements);
  }

  get elements(): readonly Value[] {
    return this.operands;
  }
}

/**
 * `splat (i32 1)`, `no_cfi @f` or `dso_local_equivalent @f`: https://llvm.org/docs/LangRef.html#complex-constants,
 * https://llvm.org/docs/LangRef.html#no-cfi and https://llvm.org/docs/LangRef.html#dso-local-equivalent
 */
export class WrapperConstant extends CompoundBase {
  declare value: Value;
  static {
    nameOperands(this, { value: 0 });
  }

  constructor(
    readonly kind: "splat" | "no_cfi" | "dso_local_equivalent",
    readonly type: Type,
    value: Value,
  ) {
    super([value]);
  }
}

/** https://llvm.org/docs/LangRef.html#pointer-authentication-constants */
export class SignedPointer extends CompoundBase {
  readonly kind = "ptrauth";
  readonly type: Type;
  declare pointer: Value;
  declare key: Value;
  static {
    nameOperands(this, { pointer: 0, key: 1 });
  }

  constructor(pointer: Value, key: Value, discriminators: readonly Value[]) {
    super([pointer, key, ...discriminators]);
    this.type = pointer.type;
  }

  /** The optional operands after the key. */
  get discriminators(): readonly Value[] {
    return this.operandsBetween(2);
  }
}

/** https://llvm.org/docs/LangRef.html#addresses-of-basic-blocks */
export class BlockAddress extends CompoundBase {
  readonly kind = "blockaddress";
  declare function: Func;
  declare block: Block;
  static {
    nameOperands(this, { function: 0, block: 1 });
  }

  constructor(
    readonly type: Type,
    owner: Func,
    block: Block,
  ) {
    super([owner, block]);
  }
}

/** https://llvm.org/docs/LangRef.html#constant-expressions */
export class ConstantExpression extends CompoundBase {
  readonly kind = "expression";
  readonly type: Type;

  constructor(
    /** An instruction that is in no block. The expression is the user of its operands. */
    readonly operation: Operation,
  ) {
    super([]);
    if (operation.block || operation.slots.some((use) => use?.owner !== operation)) {
      throw new TypeError("a constant expression needs a new instruction, which is in no block and no other constant");
    }
    this.type = operation.type;
    this.slots = operation.slots;
    for (const use of this.operandUses) use.owner = this;
  }
}

/** The callee of a call to assembly code: https://llvm.org/docs/LangRef.html#inline-assembler-expressions */
export class InlineAsm extends ValueBase {
  readonly kind = "asm";
  readonly type: Type = types.ptr;

  constructor(
    readonly functionType: FunctionType,
    readonly template: string,
    readonly constraints: string,
    readonly flags: readonly ("sideeffect" | "alignstack" | "inteldialect" | "unwind")[] = [],
  ) {
    super();
  }
}

/** An argument of the type `metadata`: https://llvm.org/docs/LangRef.html#metadata-type */
export class MetadataArgument extends ValueBase {
  readonly kind = "metadata";
  readonly type: Type = types.metadata;

  constructor(readonly metadata: Metadata) {
    super();
  }
}

export type CompoundConstant = AggregateConstant | WrapperConstant | SignedPointer | BlockAddress | ConstantExpression;

/** A global is a constant too: its address. */
export type Constant = IntegerConstant | FloatConstant | StringConstant | KeywordConstant | CompoundConstant | Global;

/** Makes constants. Each call gives a new object. */
export const constant = {
  int(type: Type, value: number | bigint | boolean): IntegerConstant {
    if (typeof type !== "object") throw new TypeError("`constant.int` takes the type first, and then the number");
    return new IntegerConstant(type, value);
  },

  bool(value: boolean): IntegerConstant {
    return new IntegerConstant(types.i1, value);
  },

  /** A number is rounded to the type. A string is taken as a literal of IR, for what no number can hold. */
  float(type: Type, value: number | string): FloatConstant {
    if (typeof value === "string") return new FloatConstant(type, value);
    return new FloatConstant(type, nearestLiteral(value, formatOf(type)));
  },

  /** Text in UTF-8 with a closing zero, as C has it. */
  string(text: string): StringConstant {
    return constant.bytes(fromLatin1(`${encodeText(text)}\0`));
  },

  /** Exactly these bytes. */
  bytes(bytes: Uint8Array, type: Type = types.array(bytes.length, types.i8)): StringConstant {
    return new StringConstant(type, new Uint8Array(bytes));
  },

  null(type: Type = types.ptr): KeywordConstant {
    return new KeywordConstant("null", type);
  },

  /** `zeroinitializer` */
  zero(type: Type): KeywordConstant {
    return new KeywordConstant("zeroinitializer", type);
  },

  undef(type: Type): KeywordConstant {
    return new KeywordConstant("undef", type);
  },

  poison(type: Type): KeywordConstant {
    return new KeywordConstant("poison", type);
  },

  none(type: Type = types.token): KeywordConstant {
    return new KeywordConstant("none", type);
  },

  array(type: Type, elements: readonly Value[]): AggregateConstant {
    return new AggregateConstant("array", type, elements);
  },

  vector(type: Type, elements: readonly Value[]): AggregateConstant {
    return new AggregateConstant("vector", type, elements);
  },

  struct(type: Type, members: readonly Value[]): AggregateConstant {
    return new AggregateConstant("struct", type, members);
  },

  splat(type: Type, element: Value): WrapperConstant {
    return new WrapperConstant("splat", type, element);
  },

  noCfi(global: Value): WrapperConstant {
    return new WrapperConstant("no_cfi", global.type, global);
  },

  dsoLocalEquivalent(global: Value): WrapperConstant {
    return new WrapperConstant("dso_local_equivalent", global.type, global);
  },

  ptrauth(pointer: Value, key: Value, ...discriminators: Value[]): SignedPointer {
    return new SignedPointer(pointer, key, discriminators);
  },

  blockAddress(owner: Func, block: Block): BlockAddress {
    const { pointee, addressSpace } = owner.type;
    return new BlockAddress(pointee ? types.typedPointer(types.i8, addressSpace) : owner.type, owner, block);
  },

  /** Turns a new instruction into a constant: `constant.expression(new Cast("ptrtoint", global, types.i64))`. */
  expression(operation: Operation): ConstantExpression {
    return new ConstantExpression(operation);
  },
} as const;
