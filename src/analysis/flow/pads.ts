import type { Block } from "../../ir/functions.js";
import { hasFlag, type Instruction } from "../../ir/instructions.js";
import { definingInstruction, type Value } from "../../ir/values.js";
import { isPad } from "../../llvm/opcodes.js";
import { defineBodyAnalysis } from "../analysis.js";

export function firstAfterPhis({ instructions }: Block): Instruction | undefined {
  for (const instruction of instructions) if (instruction.opcode !== "phi") return instruction;
  return undefined;
}

/** The pad that a block starts with. */
export function leadingPad(block: Block): Instruction | undefined {
  const first = firstAfterPhis(block);
  return first && isPad(first.opcode) ? first : undefined;
}

const doubtfulBlocks = defineBodyAnalysis(({ blocks }) => {
  const isDoubtful = ({ opcode }: Instruction): boolean => isPad(opcode) || opcode === "unknown";
  return new Set(blocks.filter(({ instructions }) => instructions.length === 0 || instructions.some(isDoubtful)));
});

/** Whether a block has no pad, not even a misplaced or unreadable one. */
export function lacksPad(block: Block): boolean {
  return !doubtfulBlocks(block.body).has(block);
}

export function isFuncletPad(instruction: Instruction | undefined): instruction is Instruction {
  return instruction?.opcode === "catchpad" || instruction?.opcode === "cleanuppad";
}

/** What a pad is `within`, or what a catchret or cleanupret returns `from`. Undefined for `none`. */
export function parentPad(instruction: Instruction): Instruction | undefined {
  return instruction.opcode === "landingpad" ? undefined : definingInstruction(instruction.operands[0]!);
}

/** The label after the `unwind` of an invoke, catchswitch or cleanupret. Undefined for `unwind to caller`. */
export function unwindLabel(instruction: Instruction): Value | undefined {
  return instruction.opcode === "invoke" || hasFlag(instruction, "unwind") ? instruction.operands.at(-1) : undefined;
}

/** The input of a call's `"funclet"` bundle. */
export function funcletBundleInput({ call }: Instruction): Value | undefined {
  return call?.bundles.find(({ tag }) => tag.text === "funclet")?.inputs[0];
}
