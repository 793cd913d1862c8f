import type { Body } from "../../ir/functions.js";
import { hasFlag, intrinsicName, type Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { defineBodyAnalysis } from "../analysis.js";
import { knownNumber } from "../memory/domain/numbers.js";
import { memoryOf } from "../memory/memory.js";
import { likelyLayout } from "../types/likely-layout.js";
import { cycleForest } from "./cycle-forest.js";
import { loopOf } from "./loops.js";

/** Every thread's stack has room for this many bytes. */
const harmlessSize = 64 * 1024;

const loopsThatRestore = defineBodyAnalysis((body: Body): ReadonlySet<number | undefined> => {
  const restores = ({ call }: Instruction): boolean =>
    call !== undefined && /^llvm\.stackrestore\b/.test(intrinsicName(call) ?? "");
  return new Set(body.blocks.filter(({ instructions }) => instructions.some(restores)).map(loopOf));
});

/** Whether an `alloca` takes more of the stack on every turn of a loop, and may take much of it. */
export function growsStack(module: Module, alloca: Instruction): boolean {
  const { block } = alloca;
  if (block.index === 0 || block.body.damagedControlFlow || hasFlag(alloca, "inalloca")) return false;
  const loop = loopOf(block);
  if (loop === undefined || loopsThatRestore(block.body).has(loop)) return false;
  const memory = memoryOf(module, block.body);
  const count = alloca.operands[0] ? knownNumber(memory.factOf(alloca.operands[0])) : 1;
  let bytes = Math.max((likelyLayout(module).allocSize(alloca.statedType!.type) ?? Infinity) * (count ?? Infinity), 1);
  for (let cycle = cycleForest(block.body).cycleOf(block); cycle && bytes <= harmlessSize; cycle = cycle.parent) {
    // A loop that the analysis has not come to may be short, but one with two entries has no plain counter.
    bytes *= memory.mostTurns(cycle) ?? (cycle.reducible ? 1 : Infinity);
  }
  return !(bytes <= harmlessSize);
}
