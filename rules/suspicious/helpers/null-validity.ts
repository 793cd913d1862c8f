import { findStringAttribute, hasAttribute } from "../../../src/ir/attributes.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import type { Type } from "../../../src/ir/types.js";

/** Whether no object can be at null, for pointers of this type in this function. */
export function nullIsInvalid({ attributes }: FunctionValue, type: Type): boolean {
  if (type.kind !== "pointer" || type.addressSpace !== 0 || hasAttribute(attributes, "null_pointer_is_valid"))
    return false;
  return findStringAttribute(attributes, "null-pointer-is-valid")?.text !== "true";
}
