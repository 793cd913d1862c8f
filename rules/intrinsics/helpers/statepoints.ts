import { findAttribute } from "../../../src/ir/attributes.js";
import type { CallSite } from "../../../src/ir/instructions.js";
import type { Type } from "../../../src/ir/types.js";
import type { Context } from "../../../src/engine/rule.js";
import { intrinsicFeatures } from "../../../src/llvm/versions/intrinsics.js";

export const statepointId = "experimental.gc.statepoint";

/** The positions of a statepoint's fixed arguments. The wrapped call's arguments follow them. */
export const position = { patchBytes: 1, target: 2, argumentCount: 3, flags: 4, firstArgument: 5 } as const;

/** What a statepoint says that its target is. It should be a function type. */
export function wrappedType(call: CallSite, { has }: Context): Type | undefined {
  if (has(intrinsicFeatures.statepointElementType)) {
    return findAttribute(call.argumentAttributes[position.target] ?? [], "elementtype")?.type;
  }
  const type = call.args[position.target]?.type;
  return type?.kind === "pointer" ? type.pointee : undefined;
}
