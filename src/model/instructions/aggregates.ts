// Where the operands give no result type, which `check` reports, the type of the first operand stands in.
import { indexValue, valueOf, type Operand } from "../constants/numbers.js";
import { assertArgumentCount } from "../core/argument-counts.js";
import { aSize, demand, listOf } from "../core/demands.js";
import { applyOptions } from "../core/options.js";
import { withScalar } from "../types/make.js";
import { memberOf, scalarOf } from "../types/queries.js";
import type { Type } from "../types/type.js";
import { nameOperands } from "../values/user.js";
import { typeOf, type Value } from "../values/value.js";
import { InstructionBase, type InstructionOptions } from "./instruction.js";

const someIndices = listOf(aSize, "whole numbers");

function typeAt(aggregate: Value, indices: readonly number[]): Type {
  demand(indices, someIndices, "the way to a member");
  return indices.reduce<Type>((type, index) => memberOf(type, index) ?? type, typeOf(aggregate));
}

/** https://llvm.org/docs/LangRef.html#extractvalue-instruction */
export class ExtractValue extends InstructionBase {
  readonly kind = "extractvalue";
  declare aggregate: Value;
  static {
    nameOperands(this, { aggregate: 0 });
  }

  constructor(
    aggregate: Value,
    readonly indices: readonly number[],
    options?: InstructionOptions,
  ) {
    super(typeAt(aggregate, indices), [aggregate]);
    assertArgumentCount(this, arguments.length, 3);
    this.indices = [...indices];
    applyOptions(this, options);
  }
}

/** https://llvm.org/docs/LangRef.html#insertvalue-instruction */
export class InsertValue extends InstructionBase {
  readonly kind = "insertvalue";
  declare aggregate: Value;
  declare value: Value;
  static {
    nameOperands(this, { aggregate: 0, value: 1 });
  }

  constructor(
    aggregate: Value,
    value: Operand,
    readonly indices: readonly number[],
    options?: InstructionOptions,
  ) {
    super(typeOf(aggregate), [aggregate, valueOf(value, typeAt(aggregate, indices))]);
    assertArgumentCount(this, arguments.length, 4);
    this.indices = [...indices];
    applyOptions(this, options);
  }
}

/** https://llvm.org/docs/LangRef.html#extractelement-instruction */
export class ExtractElement extends InstructionBase {
  readonly kind = "extractelement";
  declare vector: Value;
  declare index: Value;
  static {
    nameOperands(this, { vector: 0, index: 1 });
  }

  constructor(vector: Value, index: Operand, options?: InstructionOptions) {
    super(scalarOf(typeOf(vector)), [vector, indexValue(index)]);
    assertArgumentCount(this, arguments.length, 3);
    applyOptions(this, options);
  }
}

/** https://llvm.org/docs/LangRef.html#insertelement-instruction */
export class InsertElement extends InstructionBase {
  readonly kind = "insertelement";
  declare vector: Value;
  declare value: Value;
  declare index: Value;
  static {
    nameOperands(this, { vector: 0, value: 1, index: 2 });
  }

  constructor(vector: Value, value: Operand, index: Operand, options?: InstructionOptions) {
    super(typeOf(vector), [vector, valueOf(value, scalarOf(typeOf(vector))), indexValue(index)]);
    assertArgumentCount(this, arguments.length, 4);
    applyOptions(this, options);
  }
}

/** https://llvm.org/docs/LangRef.html#shufflevector-instruction */
export class ShuffleVector extends InstructionBase {
  readonly kind = "shufflevector";
  declare left: Value;
  declare right: Value;
  declare mask: Value;
  static {
    nameOperands(this, { left: 0, right: 1, mask: 2 });
  }

  constructor(left: Value, right: Value, mask: Value, options?: InstructionOptions) {
    super(withScalar(typeOf(mask), scalarOf(typeOf(left))), [left, right, mask]);
    assertArgumentCount(this, arguments.length, 4);
    applyOptions(this, options);
  }
}
