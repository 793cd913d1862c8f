import { assertArgumentCount } from "../core/argument-counts.js";
import { aBlock, aList, demand } from "../core/demands.js";
import { none } from "../core/none.js";
import type { Block } from "../structure/block.js";
import { absent, nameOperands } from "../values/user.js";
import type { Value } from "../values/value.js";
import { Effect } from "./instruction.js";

/** https://llvm.org/docs/LangRef.html#ret-instruction */
export class Ret extends Effect {
  readonly kind = "ret";
  declare value: Value | undefined;
  static {
    nameOperands(this, {}, { value: 0 });
  }

  constructor(value?: Value) {
    super([value ?? absent]);
    assertArgumentCount(this, arguments.length, 1);
  }
}

/** A `br` without a condition: https://llvm.org/docs/LangRef.html#br-instruction */
export class Jump extends Effect {
  readonly kind = "jump";
  declare target: Block;
  static {
    nameOperands(this, { target: 0 });
  }

  constructor(target: Block) {
    super([target]);
    assertArgumentCount(this, arguments.length, 1);
    this.ownOpcode = "br";
  }
}

/** A `br` with a condition: https://llvm.org/docs/LangRef.html#br-instruction */
export class Br extends Effect {
  readonly kind = "br";
  declare condition: Value;
  declare whenTrue: Block;
  declare whenFalse: Block;
  static {
    nameOperands(this, { condition: 0, whenTrue: 1, whenFalse: 2 });
  }

  constructor(condition: Value, whenTrue: Block, whenFalse: Block) {
    if (aBlock.fits(condition) && whenTrue === undefined) throw new TypeError("a `br` without a condition is a `jump`");
    super([condition, whenTrue, whenFalse]);
    assertArgumentCount(this, arguments.length, 3);
  }
}

/** https://llvm.org/docs/LangRef.html#indirectbr-instruction */
export class IndirectBr extends Effect {
  readonly kind = "indirectbr";
  declare address: Value;
  static {
    nameOperands(this, { address: 0 });
  }

  constructor(address: Value, targets: readonly Block[]) {
    super([address, ...demand(targets, aList, "the second argument of `new IndirectBr`")]);
    assertArgumentCount(this, arguments.length, 2);
  }

  get targets(): readonly Block[] {
    return this.operandsBetween(1);
  }

  set targets(targets: readonly Block[]) {
    this.setOperandsBetween(1, this.slots.length, targets);
  }
}

/** https://llvm.org/docs/LangRef.html#unreachable-instruction */
export class Unreachable extends Effect {
  readonly kind = "unreachable";

  constructor() {
    super(none);
    assertArgumentCount(this, arguments.length, 0);
  }
}
