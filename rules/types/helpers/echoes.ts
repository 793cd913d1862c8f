import type { Context } from "../../../src/engine/rule.js";
import { canBeMember } from "../../../src/ir/type-faults.js";
import { isFirstClass } from "../../../src/ir/types.js";
import type { Value } from "../../../src/ir/values.js";
import { ownerOf } from "../../shared/owner.js";
import { isInitializer } from "./verified-constants.js";
import { hasFaultyPart } from "./reporting.js";

/** Whether a constant that does not fit its type would only echo a fault of that type, or of a value that shares it. */
export function isEcho(constant: Value, context: Context): boolean {
  if (hasFaultyPart(constant.type, context)) return true;
  if (constant.typeStart === constant.start)
    return !isFirstClass(constant.type) || ownerOf(constant, context)?.damaged === true;
  const fitsNoVariable = !canBeMember(constant.type) || constant.type.kind === "x86_amx";
  return fitsNoVariable && isInitializer(constant, context);
}
