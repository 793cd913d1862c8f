import { isReachable } from "../../src/analysis/control-flow.js";
import { findCycles, formatCycle } from "../../src/analysis/cycles.js";
import { isFuncletPad, parentPad } from "../../src/analysis/pads.js";
import { localUses } from "../../src/analysis/uses.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Body } from "../../src/ir/functions.js";
import { opcodeSpan, type Instruction } from "../../src/ir/instructions.js";
import { definingInstruction } from "../../src/ir/values.js";
import { listOf } from "../../src/ir/wording.js";
import {
  funcletPads,
  hasRightToken,
  isFirstFuncletPad,
  quotePad,
  tokenSources,
  type FuncletOpcode,
} from "./funclet-tree.js";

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

function enclosingCleanup(pad: Instruction): Instruction[] {
  const parent = parentPad(pad);
  return parent?.opcode === "cleanuppad" ? [parent] : [];
}

function checkCycles(body: Body, { report }: Context): void {
  for (const cycle of findCycles(funcletPads(body), enclosingCleanup)) {
    // In reachable code one of the tokens is used before its definition, which says more.
    if (cycle.every(({ block }) => isReachable(block))) continue;
    // LLVM stops following a pad at its first exit, and may never get round the cycle.
    if (cycle.length > 1 && cycle.some((pad) => localUses(body).get(pad)!.length > 1)) continue;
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
