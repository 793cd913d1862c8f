// The constants that are made of other values: https://llvm.org/docs/LangRef.html#constants
import type { Operation } from "../instructions/index.js";
import type { Block } from "../structure/block.js";
import type { Func } from "../structure/function.js";
import type { Global } from "../structure/globals.js";
import type { Type } from "../types/type.js";
import { CompoundBase, nameOperands } from "../values/user.js";
import type { Value } from "../values/value.js";
import type { FloatConstant, IntegerConstant, KeywordConstant, StringConstant } from "./scalars.js";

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

export type CompoundConstant = AggregateConstant | WrapperConstant | SignedPointer | BlockAddress | ConstantExpression;

/** A global is a constant too: its address. */
export type Constant = IntegerConstant | FloatConstant | StringConstant | KeywordConstant | CompoundConstant | Global;
