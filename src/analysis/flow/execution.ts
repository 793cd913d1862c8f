import type { Block, Body } from "../../ir/functions.js";
import type { CallSite, Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { targetBlock, type Value } from "../../ir/values.js";
import { defineBodyAnalysis } from "../analysis.js";
import { defineBodyInModuleAnalysis } from "../body-in-module.js";
import { knownInteger } from "../memory/memory.js";
import { successorLabels } from "./control-flow.js";
import { isUnreachableMarker, neverReturns } from "./halting.js";

// Which instructions can run. Rules ask only once they have found a fault, so sound code never pays for the answer.

/** Whether control never comes to the instruction after this one. */
function halts(module: Module, instruction: Instruction): boolean {
  return instruction.call ? neverReturns(module, instruction.call) : isUnreachableMarker(instruction);
}

/** The labels that a terminator can take, given what is known of its condition. */
function feasibleLabels(module: Module, terminator: Instruction): readonly Value[] {
  const labels = successorLabels(terminator);
  const { opcode, operands, call } = terminator;
  if (opcode === "invoke") return call && neverReturns(module, call) ? labels.slice(1) : labels;
  if ((opcode !== "br" && opcode !== "switch") || labels.length === 1) return labels;
  const condition = knownInteger(module, terminator, operands[0]!);
  if (condition === undefined) return labels;
  if (opcode === "br") return [labels[condition === 0n ? 1 : 0]!];
  const taken = labels.findIndex(
    (_, index) => index > 0 && knownInteger(module, terminator, operands[2 * index]!) === condition,
  );
  return [labels[Math.max(taken, 0)]!];
}

/** For each block that control can enter, the position of the last instruction that can run. */
export type Runs = ReadonlyMap<Block, number>;

function explore(module: Module, body: Body, isBarrier?: (call: CallSite) => boolean): Runs {
  // Code that is not shown may branch to any block of a partial body.
  const entries = body.isPartial ? body.blocks : body.damagedControlFlow ? [] : body.blocks.slice(0, 1);
  const reached = new Map<Block, number>(entries.map((block) => [block, 0]));
  for (const block of reached.keys()) {
    const { instructions, terminator } = block;
    const last = instructions.find((it) => it === terminator || halts(module, it) || (it.call && isBarrier?.(it.call)));
    reached.set(block, last?.index ?? instructions.length);
    if (!terminator || last !== terminator || (terminator.call && isBarrier?.(terminator.call))) continue;
    for (const label of feasibleLabels(module, terminator)) {
      const next = targetBlock(label);
      if (next && !reached.has(next)) reached.set(next, 0);
    }
  }
  return reached;
}

/** What can run if control never gets past certain calls. */
export function runsBefore(module: Module, body: Body, isBarrier: (call: CallSite) => boolean): Runs {
  return explore(module, body, isBarrier);
}

export function isAmong(runs: Runs, { block, index }: Instruction): boolean {
  return index <= (runs.get(block) ?? -1);
}

const possibleRuns = defineBodyInModuleAnalysis((module, body) => explore(module, body));

/** Whether control can come to an instruction: not only behind a condition that is never met, or a `noreturn` call. */
export function mayRun(module: Module, instruction: Instruction): boolean {
  return isAmong(possibleRuns(module, instruction.block.body), instruction);
}

const knownNextBlocks = defineBodyAnalysis(() => new Map<Block, readonly Block[]>());

/** The blocks that control can pass to from a block; none if it cannot come to the block's end. */
export function nextBlocks(module: Module, block: Block): readonly Block[] {
  const { terminator, body } = block;
  let next = knownNextBlocks(body).get(block);
  if (!next) {
    const labels = terminator && mayRun(module, terminator) ? feasibleLabels(module, terminator) : [];
    knownNextBlocks(body).set(block, (next = labels.flatMap((label) => targetBlock(label) ?? [])));
  }
  return next;
}
