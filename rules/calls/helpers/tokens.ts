import type { Context } from "../../../src/engine/rule.js";
import {
  intrinsicName,
  isCall,
  type CallInstruction,
  type CallSite,
  type OperandBundle,
} from "../../../src/ir/instructions.js";
import type { Type } from "../../../src/ir/types.js";
import { definingInstruction, type Value } from "../../../src/ir/values.js";
import { targetTypeTraits } from "../../../src/llvm/target-types.js";

export function isTokenLike(type: Type, { version }: Context): boolean {
  return (
    type.kind === "token" || (type.kind === "target" && targetTypeTraits(type.targetName, version).tokenLike === true)
  );
}

/** Where it comes from is not known, for a reason that another rule reports. */
export function isUntraceable(value: Value): boolean {
  return value.kind === "local" && (!value.target || definingInstruction(value)?.damaged === true);
}

/** The call that makes a value, if it calls an intrinsic whose name starts with `prefix`. */
export function producingCall(value: Value, prefix: string): CallInstruction | undefined {
  const producer = definingInstruction(value);
  return producer && isCall(producer) && intrinsicName(producer.call)?.startsWith(prefix) ? producer : undefined;
}

export function findBundle({ bundles }: CallSite, tag: string): OperandBundle | undefined {
  for (const bundle of bundles) if (bundle.tag.text === tag) return bundle;
  return undefined;
}
