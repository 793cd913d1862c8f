// What is worked out once for a function that calls are followed into.
import { hasAttribute } from "../../../ir/attributes.js";
import type { Body, Parameter } from "../../../ir/functions.js";
import type { FunctionValue } from "../../../ir/globals.js";
import type { Instruction } from "../../../ir/instructions.js";
import type { Module } from "../../../ir/module.js";
import { definingInstruction } from "../../../ir/values.js";
import { defineBodyAnalysis, defineModuleAnalysis, filled } from "../../analysis.js";
import { keptBody } from "../../calls/kept-bodies.js";
import { hasFinalBody } from "../../values/linkage.js";
import { costOfPass } from "./budget.js";
import { scheduleOf } from "./schedule.js";

/** Whether a call of a function does what its body says. */
export function runsItsBody(module: Module, callee: FunctionValue): boolean {
  const { attributes } = callee;
  return (
    hasFinalBody(module, callee) && !hasAttribute(attributes, "naked") && !hasAttribute(attributes, "presplitcoroutine")
  );
}

const knownSteps = defineModuleAnalysis(() => new Map<FunctionValue, number>());

/** The steps of one pass over a callee; infinite if it cannot be followed. */
export function calleeSteps(module: Module, callee: FunctionValue): number {
  const known = knownSteps(module);
  let steps = known.get(callee);
  if (steps === undefined) {
    const body = runsItsBody(module, callee) ? keptBody(module, callee) : undefined;
    known.set(callee, (steps = body && scheduleOf(body).isComplete ? costOfPass(body) : Infinity));
  }
  return steps;
}

/** The slot that an instruction loads or stores as a whole, just as it was allocated. */
function wholeSlotOf({ opcode, operands, type, flags, align }: Instruction): Instruction | undefined {
  if ((opcode !== "load" && opcode !== "store") || flags.length > 0) return undefined;
  const slot = definingInstruction(operands[operands.length - 1]!);
  if (slot?.opcode !== "alloca" || slot.block.index !== 0 || slot.operands.length > 0) return undefined;
  const accessed = opcode === "load" ? type : operands[0]!.type;
  return slot.statedType!.type === accessed && slot.align?.bytes === align?.bytes ? slot : undefined;
}

/** The parameter that a `store` in the entry block puts away, if it is a number or an address. */
function storedParameter({ opcode, block, operands }: Instruction): Parameter | undefined {
  const stored = operands[0]!;
  if (opcode !== "store" || block.index !== 0 || stored.kind !== "local") return undefined;
  const isScalar = stored.type.kind === "pointer" || stored.type.kind === "integer";
  return isScalar && stored.target?.kind === "parameter" ? stored.target : undefined;
}

/**
 * Front ends copy each parameter into a slot, and that is half of a short function. If nothing else happens to the
 * slot, its `alloca`, its `store` and its loads yield no event, and each load gives the parameter.
 * @returns for each position in the schedule, the parameter for which the instruction is one of these
 */
export const parameterCopies = defineBodyAnalysis((body: Body): readonly (Parameter | undefined)[] => {
  const { positions, length } = scheduleOf(body);
  // By the slot's place in the entry block. Null once it has had any other use.
  const held = filled<Parameter | null | undefined>(body.blocks[0]!.instructions.length, undefined);
  const accesses: Instruction[] = [];
  for (const { instructions } of body.blocks) {
    for (const instruction of instructions) {
      const { operands, opcode } = instruction;
      const slot = wholeSlotOf(instruction);
      for (let at = operands.length - (slot ? 2 : 1); at >= 0; at--) {
        const used = definingInstruction(operands[at]!);
        if (used?.block.index === 0) held[used.index] = null;
      }
      if (!slot) continue;
      const before = held[slot.index];
      if (before === undefined) held[slot.index] = storedParameter(instruction) ?? null;
      else if (opcode === "store") held[slot.index] = null;
      accesses.push(instruction);
    }
  }
  const copies = filled<Parameter | undefined>(length, undefined);
  for (const access of accesses) {
    const { index } = wholeSlotOf(access)!;
    const first = positions[access.block.index]!;
    if (held[index] && first >= 0) copies[index] = copies[first + access.index] = held[index];
  }
  return copies;
});
