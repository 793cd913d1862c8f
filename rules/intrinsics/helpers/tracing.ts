import { isZeroConstant } from "../../../src/analysis/values/constant-shapes.js";
import { resolveCallee } from "../../../src/analysis/intrinsics/resolve.js";
import { becomesRecord, isStrippedCall } from "../../../src/analysis/metadata/debug-markers.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import type { GlobalValue } from "../../../src/ir/globals.js";
import { namedCallee, type Instruction, type Operation } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { definingInstruction, type Value } from "../../../src/ir/values.js";

/** Real chains of casts are short, and one in unreachable code may be a cycle. */
const longestChain = 100;

function samePointer(operation: Operation | Instruction): Value | undefined {
  const { opcode, operands } = operation;
  if (opcode === "bitcast" || opcode === "addrspacecast") return operands[0];
  if (opcode === "getelementptr") return operands.slice(1).every(isZeroConstant) ? operands[0] : undefined;
  const call = "call" in operation ? operation.call : undefined;
  return call?.args.find(
    (_, index) =>
      hasAttribute(call.argumentAttributes[index]!, "returned") ||
      hasAttribute(namedCallee(call)?.parameters[index]?.attributes ?? [], "returned"),
  );
}

/** Whether nothing can be said of a value, because of a fault that another rule reports. */
export function isUnreadable(value: Value): boolean {
  if (value.kind === "global") return !value.target || value.target.kind === "unknown" || value.target.damaged;
  return value.kind === "local" && (!value.target || (definingInstruction(value)?.damaged ?? false));
}

/** The pointer behind casts and zero offsets. Undefined if the way there cannot be followed. */
export function stripPointerCasts(pointer: Value): Value | undefined {
  let value = pointer;
  for (let step = 0; step < longestChain && !isUnreadable(value); step++) {
    const operation = value.kind === "expression" ? value.operation : definingInstruction(value);
    const inner = operation && samePointer(operation);
    if (!inner) return value;
    value = inner;
  }
  return undefined;
}

export function globalOf(value: Value): GlobalValue | undefined {
  return value.kind === "global" ? value.target : undefined;
}

/** The `Resolution.id` of the intrinsic that an instruction calls. */
export function calledIntrinsicId(module: Module, instruction: Instruction | undefined): string | undefined {
  return instruction?.call && resolveCallee(module, instruction.call)?.id;
}

/**
 * The instruction after a call in its block, past the debug calls that are gone when LLVM verifies it. Undefined if
 * that one is missing or unreadable.
 */
export function nextInstruction({ block, index }: Instruction, module: Module): Instruction | undefined {
  const isGone = (other: Instruction): boolean => becomesRecord(other, module.version) || isStrippedCall(other, module);
  let at = index + 1;
  while (at < block.instructions.length && isGone(block.instructions[at]!)) at++;
  const next = block.instructions[at];
  return next?.damaged ? undefined : next;
}
