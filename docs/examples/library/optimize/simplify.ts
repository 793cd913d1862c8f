// Removes the blocks that nothing reaches, and merges those that always run one after the other.
import { dominatorsOf, type Block, type Func } from "irsem/ir";

/** The block to which another jumps, if nothing else leads there. */
function follower(block: Block): Block | undefined {
  const next = block.terminator?.kind === "jump" ? block.terminator.target : undefined;
  const isAlone = next?.users.every((user) => user === block.terminator || user.kind === "phi");
  return isAlone && next !== block ? next : undefined;
}

export function simplifyBlocks(func: Func): void {
  const dominators = dominatorsOf(func);
  for (const block of func.blocks) if (!dominators.isReachable(block)) block.remove();
  for (const block of dominators.reversePostorder) {
    for (let next = follower(block); next; next = follower(block)) block.merge(next);
  }
}
