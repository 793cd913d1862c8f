// The order in which the analysis takes the blocks of a function: each after all that lead to it, loops as one item.
import type { Block, Body } from "../../../ir/functions.js";
import type { Instruction } from "../../../ir/instructions.js";
import { targetBlock } from "../../../ir/values.js";
import { defineBodyAnalysis, filled } from "../../analysis.js";
import { controlFlow, depthFirstOrder, successorLabels } from "../../flow/control-flow.js";
import { cycleForest, type Cycle } from "../../flow/cycle-forest.js";

export interface Loop {
  readonly kind: "loop";
  readonly cycle: Cycle;
  /** The header comes first. */
  readonly items: Item[];
  /** How many edges lead out of it, or 2 for more. */
  exits: number;
  /** The block that asks whether to go on: that of the only exit, or else the header. */
  test: Block;
  /** The positions of its instructions in the schedule. */
  start: number;
  end: number;
}

export type Item = Block | Loop;

export function blocksOf(item: Item, blocks: Block[] = []): Block[] {
  if (item.kind === "block") blocks.push(item);
  else for (const inner of item.items) blocksOf(inner, blocks);
  return blocks;
}

export interface Schedule {
  readonly items: readonly Item[];
  /** By `Block.index`: the position of the block's first instruction; -1 if it is not scheduled. */
  readonly positions: readonly number[];
  readonly length: number;
  /** False if `items` stop short at an error, or if the loops cannot be nested. */
  readonly isComplete: boolean;
  /** If a loop has two entries or lies too deep, `items` are plain blocks. These are the ones that an edge leads back to. */
  readonly reentered: ReadonlySet<Block> | undefined;
}

/** The walk recurses over nested loops. */
const deepestNesting = 8;

function place(body: Body, items: readonly Item[], isComplete: boolean, reentered?: ReadonlySet<Block>): Schedule {
  const positions = filled(body.blocks.length, -1);
  let length = 0;
  const visit = (item: Item): void => {
    if (item.kind === "block") {
      positions[item.index] = length;
      length += item.instructions.length;
    } else {
      item.start = length;
      item.items.forEach(visit);
      item.end = length;
    }
  };
  items.forEach(visit);
  return { items, positions, length, isComplete, reentered };
}

/** The blocks to which an edge leads from one that is no earlier in an order. */
function reenteredBlocks(body: Body, order: readonly Block[]): Block[] {
  const { successors } = controlFlow(body);
  const isPassed = filled(body.blocks.length, false);
  const reentered: Block[] = [];
  for (const { index } of order) {
    isPassed[index] = true;
    for (const next of successors[index]!) if (isPassed[next.index]) reentered.push(next);
  }
  return reentered;
}

function nest(body: Body, order: readonly Block[]): Schedule {
  const forest = cycleForest(body);
  const top: Item[] = [];
  const loops = new Map<Cycle | undefined, Loop>();
  for (const block of order) {
    if (!forest.cycleOf(block)) {
      top.push(block);
      continue;
    }
    const around: Cycle[] = [];
    for (let cycle = forest.cycleOf(block); cycle && around.length <= deepestNesting; cycle = cycle.parent)
      around.push(cycle);
    if (around.length > deepestNesting || around.some(({ reducible }) => !reducible))
      return place(body, order, false, new Set(reenteredBlocks(body, order)));
    const cycle = around[0]!;
    if (cycle.header === block) {
      const loop: Loop = { kind: "loop", cycle, items: [], exits: 0, test: block, start: 0, end: 0 };
      loops.set(cycle, loop);
      (loops.get(cycle.parent)?.items ?? top).push(loop);
    }
    loops.get(cycle)!.items.push(block);
    for (const next of controlFlow(body).successors[block.index]!) {
      for (const left of around) if (!forest.contains(left, next)) addExit(loops.get(left)!, block);
    }
  }
  return place(body, top, true);
}

function addExit(loop: Loop, from: Block): void {
  loop.test = loop.exits === 0 ? from : loop.cycle.header;
  loop.exits = Math.min(loop.exits + 1, 2);
}

function leadsToBlocks(terminator: Instruction | undefined): boolean {
  return terminator !== undefined && (terminator.opcode === "br" || successorLabels(terminator).every(targetBlock));
}

/** Whether every statement of a body can be trusted. One with an error might be the one that sets a variable. */
function isUndamaged({ damagedControlFlow, syntaxFaults, redefinitions, blocks }: Body): boolean {
  if (damagedControlFlow || syntaxFaults.length > 0 || redefinitions.length > 0 || blocks.length === 0) return false;
  for (const { instructions, terminator } of blocks) {
    for (let at = 0; at < instructions.length; at++) if (instructions[at]!.damaged) return false;
    if (!leadsToBlocks(terminator)) return false;
  }
  return true;
}

export const scheduleOf = defineBodyAnalysis((body): Schedule => {
  if (!isUndamaged(body)) return scheduleOfRemains(body);
  if (body.blocks[0]!.terminator?.opcode === "ret") return place(body, body.blocks.slice(0, 1), true);
  const order = depthFirstOrder(body).postorder.toReversed();
  return reenteredBlocks(body, order).length === 0 ? place(body, order, true) : nest(body, order);
});

/** Nothing of a body with errors. Of a partial one, the first block, since any code may lead to the others. */
function scheduleOfRemains(body: Body): Schedule {
  const { isPartial, syntaxFaults, redefinitions, blocks } = body;
  const first = isPartial && syntaxFaults.length + redefinitions.length === 0 ? blocks.slice(0, 1) : [];
  return place(
    body,
    first.filter(({ instructions }) => instructions.every(({ damaged }) => !damaged)),
    false,
  );
}
