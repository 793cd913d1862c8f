import { foldedInteger } from "../../../src/analysis/values/folding.js";
import { hasIntegerLiterals } from "../../../src/ir/types.js";
import { innerValues, type Value } from "../../../src/ir/values.js";
import { literalBits } from "../../../src/semantics/floats/literals.js";
import { wrap } from "../../../src/semantics/integers.js";

/** The one spelling of a scalar constant, where it is easy to tell. */
function scalarKey(value: Value): string | undefined {
  switch (value.kind) {
    case "undef":
    case "poison":
      return value.kind;
    case "null":
    case "none":
    case "zeroinitializer":
      return "0";
    case "integer":
      return hasIntegerLiterals(value.type) ? wrap(value.integer, value.type.bits).toString() : undefined;
    case "expression":
      return foldedInteger(value)?.toString();
    case "global":
      return `@${value.name.number} ${value.name.text}`;
    case "float":
      return value.type.kind === "float" ? literalBits(value.text, value.type.format).toString() : undefined;
    default:
      return undefined;
  }
}

/** Whether two values of one type are certainly not the same value. LLVM folds constants, so spelling does not tell. */
export function areDifferent(left: Value, right: Value): boolean {
  if (left.kind === "local" && right.kind === "local") return left.target !== right.target;
  if (left.kind === "local" || right.kind === "local") return true;
  const [leftKey, rightKey] = [scalarKey(left), scalarKey(right)];
  if (leftKey !== undefined && rightKey !== undefined) return leftKey !== rightKey;
  if (left.kind === "expression" || right.kind === "expression") return false;
  const [leftParts, rightParts] = [innerValues(left), innerValues(right)];
  if (left.kind === right.kind)
    return leftParts.some((part, index) => rightParts[index] && areDifferent(part, rightParts[index]));
  // An aggregate equals `zeroinitializer`, `undef` or `poison` only if all its parts do.
  const [whole, parts] = leftKey === undefined ? [right, leftParts] : [left, rightParts];
  return scalarKey(whole) !== undefined && parts.some((part) => areDifferent(whole, part));
}
