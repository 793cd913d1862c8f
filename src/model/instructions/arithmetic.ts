import { sameTyped, type Operand } from "../constants/numbers.js";
import { assertArgumentCount } from "../core/argument-counts.js";
import { aString, aType, demand } from "../core/demands.js";
import { applyOptions } from "../core/options.js";
import { types, withScalar } from "../types/make.js";
import type { Type } from "../types/type.js";
import { nameOperands } from "../values/user.js";
import { typeOf, type Value } from "../values/value.js";
import { InstructionBase, type InstructionOptions } from "./instruction.js";

export type BinaryOpcode =
  | ("add" | "sub" | "mul" | "udiv" | "sdiv" | "urem" | "srem")
  | ("shl" | "lshr" | "ashr" | "and" | "or" | "xor")
  | ("fadd" | "fsub" | "fmul" | "fdiv" | "frem");

export type UnaryOpcode = "fneg" | "freeze";

export type CastOpcode =
  | ("trunc" | "zext" | "sext" | "fptrunc" | "fpext" | "fptoui" | "fptosi" | "uitofp" | "sitofp")
  | ("ptrtoint" | "ptrtoaddr" | "inttoptr" | "bitcast" | "addrspacecast");

export type IntegerPredicate = "eq" | "ne" | "ugt" | "uge" | "ult" | "ule" | "sgt" | "sge" | "slt" | "sle";

export type FloatPredicate =
  | ("false" | "oeq" | "ogt" | "oge" | "olt" | "ole" | "one" | "ord")
  | ("ueq" | "ugt" | "uge" | "ult" | "ule" | "une" | "uno" | "true");

/** https://llvm.org/docs/LangRef.html#binary-operations and https://llvm.org/docs/LangRef.html#bitwise-binary-operations */
export class Binary extends InstructionBase {
  readonly kind = "binary";
  declare left: Value;
  declare right: Value;
  static {
    nameOperands(this, { left: 0, right: 1 });
  }

  constructor(opcode: BinaryOpcode, left: Operand, right: Operand, options?: InstructionOptions) {
    const operands = sameTyped(left, right);
    super(typeOf(operands[0]), operands);
    assertArgumentCount(this, arguments.length, 4);
    this.ownOpcode = demand(opcode, aString, "an opcode");
    applyOptions(this, options);
  }
}

/** https://llvm.org/docs/LangRef.html#fneg-instruction and https://llvm.org/docs/LangRef.html#freeze-instruction */
export class Unary extends InstructionBase {
  readonly kind = "unary";
  declare value: Value;
  static {
    nameOperands(this, { value: 0 });
  }

  constructor(opcode: UnaryOpcode, value: Value, options?: InstructionOptions) {
    super(typeOf(value), [value]);
    assertArgumentCount(this, arguments.length, 3);
    this.ownOpcode = demand(opcode, aString, "an opcode");
    applyOptions(this, options);
  }
}

/** https://llvm.org/docs/LangRef.html#conversion-operations */
export class Cast extends InstructionBase {
  readonly kind = "cast";
  declare value: Value;
  static {
    nameOperands(this, { value: 0 });
  }

  constructor(opcode: CastOpcode, value: Value, type: Type, options?: InstructionOptions) {
    super(demand(type, aType, "the type that a cast gives"), [value]);
    assertArgumentCount(this, arguments.length, 4);
    this.ownOpcode = demand(opcode, aString, "an opcode");
    applyOptions(this, options);
  }
}

export abstract class Comparison<Predicate> extends InstructionBase {
  declare left: Value;
  declare right: Value;
  static {
    nameOperands<Comparison<unknown>>(this, { left: 0, right: 1 });
  }

  constructor(
    public predicate: Predicate,
    left: Operand,
    right: Operand,
    options?: InstructionOptions,
  ) {
    demand(predicate, aString, "the first argument of a comparison");
    const operands = sameTyped(left, right);
    super(withScalar(typeOf(operands[0]), types.i1), operands);
    assertArgumentCount(this, arguments.length, 4);
    applyOptions(this, options);
  }
}

/** https://llvm.org/docs/LangRef.html#icmp-instruction */
export class ICmp extends Comparison<IntegerPredicate> {
  readonly kind = "icmp";
}

/** https://llvm.org/docs/LangRef.html#fcmp-instruction */
export class FCmp extends Comparison<FloatPredicate> {
  readonly kind = "fcmp";
}

/** https://llvm.org/docs/LangRef.html#select-instruction */
export class Select extends InstructionBase {
  readonly kind = "select";
  declare condition: Value;
  declare whenTrue: Value;
  declare whenFalse: Value;
  static {
    nameOperands(this, { condition: 0, whenTrue: 1, whenFalse: 2 });
  }

  constructor(condition: Value, whenTrue: Operand, whenFalse: Operand, options?: InstructionOptions) {
    const [first, second] = sameTyped(whenTrue, whenFalse);
    super(typeOf(first), [condition, first, second]);
    assertArgumentCount(this, arguments.length, 4);
    applyOptions(this, options);
  }
}
