// The values that may be used at a place in a function.
import { definingEdgeTarget } from "../../analysis/flow/availability.js";
import { controlFlow, isReachable } from "../../analysis/flow/control-flow.js";
import { dominators } from "../../analysis/flow/dominators.js";
import type { Block, Body } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import type { LlvmVersion } from "../../llvm/version.js";

/** Whether a result exists in all of a block other than its own. */
function reaches(definition: Instruction, block: Block, version: LlvmVersion): boolean {
  const home = definition.block;
  if (home === block) return false;
  // No edge leads to a block that is still being written. What stands above it is the best guess.
  if (!isReachable(block)) return home.index < block.index;
  return dominators(block.body).dominates(definingEdgeTarget(definition, version) ?? home, block);
}

function resultsWhere({ blocks }: Body, isAvailable: (definition: Instruction) => boolean): Instruction[] {
  return blocks.flatMap(({ instructions }) => instructions.filter(isAvailable));
}

/** @param offset where the statement starts that is to use them */
export function resultsBefore(block: Block, offset: number, version: LlvmVersion): Instruction[] {
  return resultsWhere(block.body, (definition) =>
    definition.block === block ? definition.end <= offset : reaches(definition, block, version),
  );
}

/** A `phi` reads its value at the end of a predecessor: of `from` if the entry names one, or else of any. */
export function resultsForPhi(block: Block, from: Block | undefined): Instruction[] {
  const { body } = block;
  const sources = from ? [from] : controlFlow(body).predecessors[block.index]!;
  if (!from && (body.damagedControlFlow || sources.length === 0)) return resultsWhere(body, () => true);
  const tree = dominators(body);
  const above = new Set<Block>();
  for (const source of sources) {
    for (let next: Block | undefined = source; next && !above.has(next); next = tree.immediateDominator(next)) {
      above.add(next);
    }
  }
  return resultsWhere(body, (definition) => above.has(definition.block));
}
