import { findAttribute, type Attribute, type AttributeList } from "../../ir/attributes.js";
import type { FunctionValue } from "../../ir/globals.js";
import { isCall, namedCallee, type CallInstruction, type CallSite, type Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { becomesRecord, isStrippedCall } from "../metadata/debug-markers.js";
import { resolveCallee } from "../intrinsics/resolve.js";

/** The function that a call names with its own type. LLVM treats every other call as indirect. */
export function directCallee(call: CallSite): FunctionValue | undefined {
  const callee = namedCallee(call);
  return callee?.valueType === call.functionType ? callee : undefined;
}

/** Of an attribute that is written several times, LLVM keeps the last. */
export function lastAttribute(list: AttributeList, name: string, isString = false): Attribute | undefined {
  return list.findLast((attribute) => attribute.name === name && attribute.isString === isString);
}

/** The attributes that LLVM keeps of a list, in written order. */
export function effectiveAttributes(list: AttributeList): AttributeList {
  if (list.length < 2 || new Set(list.map(({ name }) => name)).size === list.length) return list;
  const keyOf = ({ name, isString }: Attribute): string => (isString ? `"${name}` : name);
  const kept = new Map(list.map((attribute) => [keyOf(attribute), attribute]));
  return kept.size === list.length ? list : list.filter((attribute) => kept.get(keyOf(attribute)) === attribute);
}

/** An argument's attribute, from the call or else from the callee's parameter. */
export function argumentAttribute(
  call: CallSite,
  index: number,
  name: string,
  callee = directCallee(call),
): Attribute | undefined {
  const own = findAttribute(call.argumentAttributes[index] ?? [], name);
  return own ?? findAttribute(callee?.parameters[index]?.attributes ?? [], name);
}

/** A function attribute, from the call or else from the callee. */
export function callAttribute(call: CallSite, name: string): Attribute | undefined {
  return findAttribute(call.functionAttributes, name) ?? findAttribute(namedCallee(call)?.attributes ?? [], name);
}

/** LLVM's checks of calls pass over `callbr`, and never see a call that is rewritten while the module is read. */
export function isVerifiedCall(module: Module, instruction: CallInstruction): boolean {
  const { opcode, call } = instruction;
  if (opcode === "callbr") return false;
  const resolution = resolveCallee(module, call);
  if (resolution === undefined) return true;
  if (resolution.upgrade ? !resolution.upgrade.rename : resolution.status === "unchecked") return false;
  return !isDroppedDebugCall(module, instruction);
}

/** Whether it is a call that is gone, or written anew, by the time of the verifier. */
export function losesAttachments(module: Module, instruction: Instruction): boolean {
  return isCall(instruction) && instruction.opcode !== "callbr" && !isVerifiedCall(module, instruction);
}

/** Whether LLVM drops a call, or puts code in its place that may do anything with the operands. */
export function isDissolvedCall(module: Module, instruction: Instruction): boolean {
  const upgrade = instruction.call && resolveCallee(module, instruction.call)?.upgrade;
  return (upgrade !== undefined && !upgrade.rename && !upgrade.signature) || isDroppedDebugCall(module, instruction);
}

/** Calls of `llvm.dbg.*` are stripped with the rest of the debug info, or become records, which are not instructions. */
export function isDroppedDebugCall(module: Module, instruction: Instruction): boolean {
  return isStrippedCall(instruction, module) || becomesRecord(instruction, module.version);
}
