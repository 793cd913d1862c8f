// Where the operands give no result type, which `check` reports, the type of the first operand stands in.
import { applyOptions } from "../core/options.js";
import { withScalar } from "../types/make.js";
import { memberOf, scalarOf } from "../types/queries.js";
import type { Type } from "../types/type.js";
import { nameOperands } from "../values/user.js";
import { typeOf, type Value } from "../values/value.js";
import { InstructionBase, type InstructionOptions } from "./instruction.js";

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
    super(
      indices.reduce<Type>((type, index) => memberOf(type, index) ?? type, typeOf(aggregate)),
      [aggregate],
    );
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
    value: Value,
    readonly indices: readonly number[],
    options?: InstructionOptions,
  ) {
    super(typeOf(aggregate), [aggregate, value]);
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

  constructor(vector: Value, index: Value, options?: InstructionOptions) {
    super(scalarOf(typeOf(vector)), [vector, index]);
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

  constructor(vector: Value, value: Value, index: Value, options?: InstructionOptions) {
    super(typeOf(vector), [vector, value, index]);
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
    applyOptions(this, options);
  }
}
