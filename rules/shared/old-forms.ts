// What other rules ask about forms from before LLVM 14, so that each is reported by one rule only.
import { defineBodyAnalysis } from "../../src/analysis/analysis.js";
import type { GlobalVariable } from "../../src/ir/globals.js";
import type { Instruction } from "../../src/ir/instructions.js";
import { isInteger } from "../../src/ir/types.js";

const misreadCalls = defineBodyAnalysis(
  ({ oldForms }) => new Set(oldForms.flatMap(({ kind, start }) => (kind === "misread-call" ? start : []))),
);

/** Whether a call has the type of its callee where today's LLVM reads the type of its result. */
export function isMisreadCall({ block, statedType }: Instruction): boolean {
  return block.body.oldForms.length > 0 && misreadCalls(block.body).has(statedType!.start);
}

/** Whether a body names its personality on a `landingpad`. */
export const hasOldPersonality = defineBodyAnalysis(({ oldForms }) =>
  oldForms.some(({ kind }) => kind === "personality"),
);

/** Whether the entries of a list such as `@llvm.global_ctors` have only a priority and a function. */
export function hasTwoFieldEntries({ valueType }: GlobalVariable): boolean {
  if (valueType.kind !== "array" || valueType.element.kind !== "struct") return false;
  const { members, packed } = valueType.element;
  return !packed && members.length === 2 && isInteger(members[0]!, 32) && members[1]!.kind === "pointer";
}
