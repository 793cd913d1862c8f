import { indexValue, type Operand } from "../constants/numbers.js";
import { assertArgumentCount } from "../core/argument-counts.js";
import { aList, aType, demand } from "../core/demands.js";
import { applyOptions, type Options } from "../core/options.js";
import { types, withScalar } from "../types/make.js";
import { memberOf, scalarOf } from "../types/queries.js";
import type { Type } from "../types/type.js";
import { nameOperands } from "../values/user.js";
import { typeOf, type Value } from "../values/value.js";
import { InstructionBase, type InstructionOptions } from "./instruction.js";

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
    indices: readonly Operand[],
    options?: InstructionOptions & Options<GetElementPtr, "inRange">,
  ) {
    demand(sourceType, aType, "the first argument of a `getelementptr`");
    const values = demand(indices, aList, "the third argument of a `getelementptr`").map(indexValue);
    super(addressType(sourceType, pointer, values), [pointer, ...values]);
    assertArgumentCount(this, arguments.length, 4);
    applyOptions(this, options);
  }

  get indices(): readonly Value[] {
    return this.operandsBetween(1);
  }
}
