import type { Context } from "../../../src/engine/rule.js";
import type { Value } from "../../../src/ir/values.js";
import type { Span } from "../../../src/source/span.js";
import { ownerOf } from "../../shared/owner.js";

/** Whether LLVM's verifier gets to see a constant. It looks neither into metadata nor into a function's header. */
export function isVerifiedConstant(constant: Span, context: Context): boolean {
  const owner = ownerOf(constant, context);
  return owner !== undefined && owner.kind !== "function";
}

export function isInitializer(constant: Value, context: Context): boolean {
  const owner = ownerOf(constant, context);
  return owner?.kind === "variable" && owner.initializer === constant;
}
