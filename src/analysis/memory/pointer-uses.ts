import type { Body } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { effectsOf } from "./effects.js";

type Visitor = (user: Instruction, operand: number) => void;

/** Visits each pointer operand that an instruction reads or writes through, or passes to a callee. */
export function visitPointerUses(module: Module, user: Instruction, visit: Visitor): void {
  const { call, operands, damaged } = user;
  if (damaged) return;
  if (call) {
    for (let operand = 1; operand <= call.args.length; operand++) {
      if (operands[operand]!.type.kind === "pointer") visit(user, operand);
    }
  } else {
    for (const { operand } of effectsOf(module, user))
      if (operands[operand]!.type.kind === "pointer") visit(user, operand);
  }
}

export function forEachPointerUse(module: Module, body: Body, visit: Visitor): void {
  for (const block of body.blocks) for (const user of block.instructions) visitPointerUses(module, user, visit);
}
