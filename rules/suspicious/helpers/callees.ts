// What the rules that compare a call with its callee share.
import type { FunctionValue } from "../../../src/ir/globals.js";

/** Calls of intrinsics have rules of their own, and no convention or ABI. */
export function isIntrinsic(callee: FunctionValue): boolean {
  return callee.name.isReserved;
}
