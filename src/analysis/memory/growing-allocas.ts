import type { Body } from "../../ir/functions.js";
import { hasFlag, intrinsicName, type Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { defineBodyAnalysis } from "../analysis.js";
import { loopOf } from "../flow/loops.js";
import { timesRun } from "../flow/trip-counts.js";
import { allocatedSize } from "./memory-objects.js";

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
  const size = allocatedSize(module, alloca);
  return size === undefined || Math.max(size, 1) * timesRun(module, block) > harmlessSize;
}
