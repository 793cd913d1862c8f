import { hasIntegerLiterals } from "../../ir/types.js";
import { innerValues, type Value } from "../../ir/values.js";
import { literalBits } from "../../semantics/floats/literals.js";
import { wrap } from "../../semantics/integers.js";
import { foldedInteger, isSymbolic } from "./folding.js";
import { oncePerConstant } from "./once-per-constant.js";

// LLVM simplifies constants while it parses, and its checks see only the result.

/** Whether LLVM reads a constant as all zeros. Undefined for an expression that it may or may not fold. */
export const isZeroConstant = oncePerConstant((value): boolean | undefined => {
  switch (value.kind) {
    case "null":
    case "zeroinitializer":
    case "none":
      return true;
    case "integer":
      return (hasIntegerLiterals(value.type) ? wrap(value.integer, value.type.bits) : value.integer) === 0n;
    case "float":
      return literalBits(value.text, value.type.kind === "float" ? value.type.format : "double") === 0n;
    case "string":
      return !/[^\0]/.test(value.text);
    case "array":
      // `[]` is read as poison.
      return value.elements.length > 0 && areZero(value.elements);
    case "vector":
    case "struct":
    case "packed-struct":
    case "splat":
      return areZero(value.elements);
    case "expression":
      return isZeroExpression(value);
    default:
      return false;
  }
});

function areZero(values: readonly Value[]): boolean | undefined {
  const verdicts = values.map(isZeroConstant);
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

function isZeroExpression(value: Value & { kind: "expression" }): boolean | undefined {
  const { opcode, operands } = value.operation;
  const folded = foldedInteger(value);
  if (folded !== undefined) return folded === 0n;
  if (opcode === "addrspacecast" || isSymbolic(value)) return false;
  return opcode === "inttoptr" || opcode === "bitcast" || opcode === "getelementptr" ? areZero(operands) : undefined;
}

/** What a cast or a getelementptr with zero indices is applied to. */
function sameAddress(value: Value, throughIntegers: boolean): Value | undefined {
  if (value.kind !== "expression") return undefined;
  const { opcode, operands } = value.operation;
  const first = operands[0]!;
  if (opcode === "bitcast" || opcode === "addrspacecast") return first;
  if (opcode === "getelementptr") return areZero(operands.slice(1)) === false ? undefined : first;
  const isRoundTrip = opcode === "inttoptr" && first.kind === "expression" && first.operation.opcode === "ptrtoint";
  return throughIntegers && isRoundTrip ? innerValues(first)[0] : undefined;
}

/**
 * A constant pointer without its casts and zero offsets.
 * @param throughIntegers whether `inttoptr (ptrtoint X)` counts as a cast
 */
export function withoutConstantCasts(value: Value, throughIntegers = false): Value {
  const inner = sameAddress(value, throughIntegers);
  return inner ? withoutConstantCasts(inner, throughIntegers) : value;
}

/** A constant pointer without those casts and zero offsets that leave its type as it is, which LLVM folds away. */
export function foldedPointer(value: Value, throughIntegers: boolean): Value {
  let folded = value;
  for (let inner = sameAddress(value, throughIntegers); inner; inner = sameAddress(inner, throughIntegers)) {
    if (inner.type === value.type) folded = inner;
  }
  return folded;
}

/** Whether a pointer is `undef` or `poison`, or a cast or offset of one. */
export const isUndefinedPointer = oncePerConstant((value): boolean => {
  if (value.kind !== "expression") return value.kind === "undef" || value.kind === "poison";
  return isUndefinedPointer(value.operation.operands[0]!);
});

/** `null`, or a constant that LLVM folds to it. */
export function isNull(value: Value): boolean {
  return value.type.kind === "pointer" && isZeroConstant(value) === true;
}
