import { assertArgumentCount } from "../core/argument-counts.js";
import { aList, aString, aType, aValue, demand, listOf, recordOf } from "../core/demands.js";
import { none } from "../core/none.js";
import { applyOptions, type Options } from "../core/options.js";
import type { Block } from "../structure/block.js";
import { types } from "../types/make.js";
import type { Type } from "../types/type.js";
import { absent, nameOperands } from "../values/user.js";
import type { Value } from "../values/value.js";
import { Effect, InstructionBase, type InstructionOptions } from "./instruction.js";

export interface Clause {
  readonly kind: "catch" | "filter";
  readonly value: Value;
}

export type LandingPadOptions = InstructionOptions & Options<LandingPad, "cleanup" | "clauses">;

/** https://llvm.org/docs/LangRef.html#landingpad-instruction */
export class LandingPad extends InstructionBase {
  readonly kind = "landingpad";
  cleanup = false;
  private clauseKinds: readonly Clause["kind"][] = none;

  constructor(type: Type, options?: LandingPadOptions) {
    super(demand(type, aType, "the type of a landing pad"), none);
    assertArgumentCount(this, arguments.length, 2);
    applyOptions(this, options);
  }

  get clauses(): readonly Clause[] {
    return this.operands.map((value, index) => ({ kind: this.clauseKinds[index]!, value }));
  }

  set clauses(clauses: readonly Clause[]) {
    demand(clauses, listOf(recordOf({ kind: aString, value: aValue }), "`{ kind, value }`"), "`clauses`");
    const operands = clauses.map(({ value }) => value);
    this.setOperandsBetween(0, this.slots.length, operands);
    this.clauseKinds = clauses.map(({ kind }) => kind);
  }
}

/** https://llvm.org/docs/LangRef.html#resume-instruction */
export class Resume extends Effect {
  readonly kind = "resume";
  declare value: Value;
  static {
    nameOperands(this, { value: 0 });
  }

  constructor(value: Value) {
    super([value]);
    assertArgumentCount(this, arguments.length, 1);
  }
}

/** https://llvm.org/docs/LangRef.html#catchswitch-instruction */
export class CatchSwitch extends InstructionBase {
  readonly kind = "catchswitch";
  /** The pad that it is within, or `constant.none()`. */
  declare parent: Value;
  /** Undefined for `unwind to caller`. */
  declare unwind: Block | undefined;
  static {
    nameOperands(this, { parent: 0 }, { unwind: -1 });
  }

  constructor(parent: Value, handlers: readonly Block[], unwind?: Block, options?: InstructionOptions) {
    super(types.token, [
      parent,
      ...demand(handlers, aList, "the second argument of `new CatchSwitch`"),
      unwind ?? absent,
    ]);
    assertArgumentCount(this, arguments.length, 4);
    applyOptions(this, options);
  }

  get handlers(): readonly Block[] {
    return this.operandsBetween(1, -1);
  }

  set handlers(handlers: readonly Block[]) {
    this.setOperandsBetween(1, this.slots.length - 1, handlers);
  }
}

/** https://llvm.org/docs/LangRef.html#catchpad-instruction and https://llvm.org/docs/LangRef.html#cleanuppad-instruction */
export class FuncletPad extends InstructionBase {
  /** The catchswitch or pad that it is within, or `constant.none()`. */
  declare parent: Value;
  static {
    nameOperands(this, { parent: 0 });
  }

  constructor(
    readonly kind: "catchpad" | "cleanuppad",
    parent: Value,
    args: readonly Value[] = none,
    options?: InstructionOptions,
  ) {
    demand(kind, aString, "the kind of a pad");
    super(types.token, [parent, ...demand(args, aList, "the third argument of `new FuncletPad`")]);
    assertArgumentCount(this, arguments.length, 4);
    applyOptions(this, options);
  }

  get args(): readonly Value[] {
    return this.operandsBetween(1);
  }
}

/** https://llvm.org/docs/LangRef.html#catchret-instruction */
export class CatchRet extends Effect {
  readonly kind = "catchret";
  declare pad: Value;
  declare target: Block;
  static {
    nameOperands(this, { pad: 0, target: 1 });
  }

  constructor(pad: Value, target: Block) {
    super([pad, target]);
    assertArgumentCount(this, arguments.length, 2);
  }
}

/** https://llvm.org/docs/LangRef.html#cleanupret-instruction */
export class CleanupRet extends Effect {
  readonly kind = "cleanupret";
  declare pad: Value;
  /** Undefined for `unwind to caller`. */
  declare unwind: Block | undefined;
  static {
    nameOperands(this, { pad: 0 }, { unwind: 1 });
  }

  constructor(pad: Value, unwind?: Block) {
    super([pad, unwind ?? absent]);
    assertArgumentCount(this, arguments.length, 2);
  }
}
