import { foldedInteger, isSymbolic } from "../../../src/analysis/values/folding.js";
import type { Value } from "../../../src/ir/values.js";

/** Whether a value of integer type is certainly not a plain number, even after LLVM has folded it. */
export function isNotNumber(value: Value): boolean {
  if (value.kind === "expression") return foldedInteger(value) === undefined && isSymbolic(value);
  // Other kinds of constant cannot have an integer type, which is reported for them.
  return value.kind === "local" || value.kind === "undef" || value.kind === "poison";
}
