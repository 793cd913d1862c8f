import { literalNumber } from "../../semantics/floats/literals.js";
import { toSigned, wrap } from "../../semantics/integers.js";
import type { Type } from "../types/type.js";
import type { Value } from "../values/value.js";

function isScalar({ kind }: Type): boolean {
  return kind === "integer" || kind === "float" || kind === "pointer";
}

/** Whether LLVM reads the text of a constant as the same value under another type. */
export function keepsValueAs(constant: Value, other: Type): boolean {
  const { type } = constant;
  switch (constant.kind) {
    case "integer": {
      if (other.kind !== "integer" || constant.isBoolean) return false;
      const { value, signed } = constant;
      return signed === value && (toSigned(value, other.bits) === value || wrap(value, other.bits) === value);
    }
    case "float": {
      const { literal, value } = constant;
      // One with many digits was likely rounded to its own type, as 0.1 is to a `float`.
      const isShortDecimal = !literal.includes("x") && Number(value.toPrecision(7)) === value;
      const readsDecimals = other.kind === "float" && other.bits <= 64;
      return isShortDecimal && readsDecimals && literalNumber(literal, other.format) === value;
    }
    case "null":
      return other.kind === "pointer";
    case "zeroinitializer":
    case "undef":
    case "poison":
      return isScalar(type) && isScalar(other);
    case "struct":
      return (
        type.kind === "struct" &&
        other.kind === "struct" &&
        type.packed === other.packed &&
        type.members.length === other.members.length &&
        type.members.every((member, index) => member === other.members[index])
      );
    default:
      return false;
  }
}
