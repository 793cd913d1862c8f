import { isReachable } from "../../src/analysis/flow/control-flow.js";
import { findCycles, formatCycle } from "../../src/analysis/cycles.js";
import { isFuncletPad, leadingPad, parentPad, unwindLabel } from "../../src/analysis/flow/pads.js";
import { localUses } from "../../src/analysis/flow/uses.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Body } from "../../src/ir/functions.js";
import { opcodeSpan, type Instruction } from "../../src/ir/instructions.js";
import { definingInstruction, targetBlock } from "../../src/ir/values.js";
import { listOf } from "../../src/ir/wording.js";
import {
  funcletPads,
  hasRightToken,
  isFirstFuncletPad,
  quotePad,
  tokenSources,
  type FuncletOpcode,
} from "./helpers/funclet-tree.js";

function checkSource(instruction: Instruction, { report }: Context): void {
  const source = parentPad(instruction);
  if (source?.opcode === "unknown" || hasRightToken(instruction)) return;
  const { opcode, operands } = instruction;
  const choices = tokenSources[opcode as FuncletOpcode].map((word) => (word === "none" ? "`none`" : `a \`${word}\``));
  const verb = opcode.endsWith("ret") ? "return from" : "be within";
  report({
    span: operands[0]!,
    message: `a \`${opcode}\` must ${verb} ${listOf(choices, "or")}`,
    related: source && [{ span: opcodeSpan(source), message: `the token comes from this \`${source.opcode}\`` }],
  });
}

/** For the instructions that take a token without having a meaning for a funclet's. */
function checkStrayUses({ opcode, operands }: Instruction, { report }: Context): void {
  for (const operand of opcode === "catchpad" ? operands.slice(1) : operands) {
    const pad = definingInstruction(operand);
    if (!isFuncletPad(pad)) continue;
    report({ span: operand, message: `\`${opcode}\` cannot take the token of a \`${pad.opcode}\` here` });
  }
}

function parentsOf(pad: Instruction): Instruction[] {
  const parent = hasRightToken(pad) && parentPad(pad);
  return parent ? [parent] : [];
}

/** LLVM finds a cycle in dead code only if it goes round it: down through bare cleanups, or up from an unwind edge. */
function isNoticed(cycle: readonly Instruction[], body: Body): boolean {
  const users = cycle.flatMap((pad) => localUses(body).get(pad) ?? []).map(({ user }) => user);
  const members = new Set<Instruction | undefined>(cycle);
  if (cycle.length === 1 || users.every((user) => user.opcode === "cleanuppad" && members.has(user))) return true;
  return users.some((user) => {
    const label = unwindLabel(user);
    const block = label && targetBlock(label);
    const destination = block && leadingPad(block);
    return destination && destination.opcode !== "landingpad" && !members.has(parentPad(destination));
  });
}

function checkCycles(body: Body, { report }: Context): void {
  for (const cycle of findCycles(funcletPads(body), parentsOf)) {
    // In reachable code one of the tokens is used before its definition, which says more.
    if (cycle.every(({ block }) => isReachable(block)) || !isNoticed(cycle, body)) continue;
    report({
      span: cycle[0]!.operands[0]!,
      message: `${quotePad(cycle[0]!)} is nested within itself`,
      notes: [`the cycle is ${formatCycle(cycle, quotePad)}`],
    });
  }
}

function checkPad(pad: Instruction, context: Context): void {
  checkSource(pad, context);
  if (pad.opcode === "catchpad") checkStrayUses(pad, context);
  if (isFirstFuncletPad(pad)) checkCycles(pad.block.body, context);
}

export const funcletToken = defineRule({
  id: "funclet-token",
  summary: "the token after `within` or `from` comes from a pad of the right kind",
  instruction: {
    catchswitch: checkPad,
    catchpad: checkPad,
    cleanuppad: checkPad,
    catchret: checkSource,
    cleanupret: checkSource,
    callbr: checkStrayUses,
    freeze: checkStrayUses,
    resume: checkStrayUses,
  },
});
