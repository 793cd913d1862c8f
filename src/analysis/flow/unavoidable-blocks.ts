import type { Block, Body } from "../../ir/functions.js";
import type { Module } from "../../ir/module.js";
import { dominators } from "./dominators.js";
import { nextBlocks, runningBlocks } from "./execution.js";
import { loopOf } from "./loops.js";

/** The blocks in which a call of the function can end: by leaving it, by stopping, or in a loop with no way out. */
function lastBlocks(module: Module, body: Body): Block[] {
  const blocks = runningBlocks(module, body);
  const leavesLoop = (block: Block): boolean => nextBlocks(module, block).some((it) => loopOf(it) !== loopOf(block));
  const openLoops = new Set(blocks.filter(leavesLoop).map(loopOf)).add(undefined);
  return blocks.filter((block) => nextBlocks(module, block).length === 0 || !openLoops.has(loopOf(block)));
}

/** The blocks that every call of the function passes, in that order. */
export function unavoidableBlocks(module: Module, body: Body): readonly Block[] {
  if (body.damagedControlFlow) return [];
  if (body.blocks.length <= 1) return body.blocks;
  const tree = dominators(body);
  const ends = lastBlocks(module, body);
  let deepest = ends[0];
  for (const end of ends) while (!tree.dominates(deepest!, end)) deepest = tree.immediateDominator(deepest!);
  const chain: Block[] = [];
  for (let block = deepest; block; block = tree.immediateDominator(block)) chain.push(block);
  return chain.reverse();
}
