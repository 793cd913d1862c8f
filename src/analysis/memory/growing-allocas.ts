import type { Body } from "../../ir/functions.js";
import { hasFlag, intrinsicName, type Instruction } from "../../ir/instructions.js";
import { defineBodyAnalysis } from "../analysis.js";
import { loopOf } from "../flow/loops.js";

const loopsThatRestore = defineBodyAnalysis((body: Body): ReadonlySet<number | undefined> => {
  const restores = ({ call }: Instruction): boolean =>
    call !== undefined && /^llvm\.stackrestore\b/.test(intrinsicName(call) ?? "");
  return new Set(body.blocks.filter(({ instructions }) => instructions.some(restores)).map(loopOf));
});

/** Whether an `alloca` takes more of the stack on every turn of a loop. */
export function growsStack(alloca: Instruction): boolean {
  const { block } = alloca;
  if (block.index === 0 || block.body.damagedControlFlow || hasFlag(alloca, "inalloca")) return false;
  const loop = loopOf(block);
  return loop !== undefined && !loopsThatRestore(block.body).has(loop);
}
