// Instructions after which control does not go on.
import { hasAttribute } from "../../ir/attributes.js";
import { namedCallee, type CallSite, type Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { libraryFunction } from "../calls/library-calls.js";
import { isNull } from "../values/constant-shapes.js";
import { isUndefined } from "../values/definitions.js";

/** The stores that the optimizer puts where it knows that control never comes, but may not change the graph. */
export function isUnreachableMarker({ opcode, operands }: Instruction): boolean {
  if (opcode !== "store" || operands[1]!.kind === "local") return false;
  const [value, pointer] = [operands[0]!, operands[1]!];
  return isUndefined(pointer) ? value.kind === "integer" && value.isBoolean : isUndefined(value) && isNull(pointer);
}

export function neverReturns(module: Module, call: CallSite): boolean {
  if (hasAttribute(call.functionAttributes, "noreturn") || libraryFunction(module, call)?.noReturn) return true;
  return hasAttribute(namedCallee(call)?.attributes ?? [], "noreturn");
}
