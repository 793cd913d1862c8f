// Tests that many rules share through `when`. Each lets through the few subjects that are out of the ordinary.
import type { CallInstruction, Instruction } from "../ir/instructions.js";
import type { Module } from "../ir/module.js";
import type { TypeMention } from "../ir/types.js";
import type { GlobalRef, IntegerConstant } from "../ir/values.js";
import { directCallee } from "./calls/call-attributes.js";
import { libraryFunction } from "./calls/library-calls.js";

/** An ordinary call names a function of its own type, which is not variadic, and has no convention, bundle or `...`. */
export function isUnusualCall({ call, statedType }: CallInstruction): boolean {
  const callee = directCallee(call);
  if (callee === undefined || callee.convention !== undefined || callee.valueType.variadic) return true;
  const statesSignature = statedType!.type === call.functionType;
  return statesSignature || call.convention !== undefined || call.bundles.length > 0 || call.ellipsis !== undefined;
}

export function callsLibrary({ call }: CallInstruction, { module }: { readonly module: Module }): boolean {
  return libraryFunction(module, call) !== undefined;
}

/** Of a load or store. */
export function mayBeAtomic({ flags, details }: Instruction): boolean {
  return flags.length > 0 || details.orderings.length > 0;
}

/** An ordinary integer is a number that plainly fits its integer type, or a boolean of `i1`. */
export function isUnusualInteger({ type, isBoolean, number }: IntegerConstant): boolean {
  if (type.kind !== "integer" || type.bits < 1) return true;
  return isBoolean ? type.bits !== 1 : Math.abs(number) > 1 << Math.min(type.bits - 1, 30);
}

/** An ordinary mention names a struct that has a definition of its own. */
export function isUnusualMention({ type }: TypeMention): boolean {
  return type.kind !== "struct" || type.definition?.isAlias !== false;
}

export function isReservedName({ name }: GlobalRef): boolean {
  return name.isReserved;
}
