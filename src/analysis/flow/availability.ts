import type { Block, Body } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import { targetBlock } from "../../ir/values.js";
import { inRange, type LlvmVersion } from "../../llvm/version.js";
import { structureFeatures } from "../../llvm/versions/structure.js";
import { defineBodyAnalysis } from "../analysis.js";
import { controlFlow, findPath, isReachable, successorLabels } from "./control-flow.js";
import { dominators } from "./dominators.js";

/** The block in which an operand is read: for a phi, the end of the block that the entry comes from. */
export function blockOfUse(user: Instruction, index: number): Block | undefined {
  return user.opcode === "phi" ? targetBlock(user.operands[index + 1]!) : user.block;
}

/** For a result that exists only once control has left through one edge, where that edge leads. */
export function definingEdgeTarget(definition: Instruction, version: LlvmVersion): Block | undefined {
  const { opcode } = definition;
  const onEdge =
    opcode === "invoke" || (opcode === "callbr" && !inRange(version, structureFeatures.callbrResultOnAllEdges));
  return onEdge ? targetBlock(successorLabels(definition)[0]!) : undefined;
}

const enteringEdgeCounts = defineBodyAnalysis(() => new Map<Block, number>());

/** The edges into a block that are not back edges from blocks which it dominates. */
function enteringEdges(block: Block): number {
  const counts = enteringEdgeCounts(block.body);
  let count = counts.get(block);
  if (count === undefined) {
    const tree = dominators(block.body);
    count = controlFlow(block.body).predecessors[block.index]!.filter((from) => !tree.dominates(block, from)).length;
    counts.set(block, count);
  }
  return count;
}

/** Whether a result is defined on every path to the operand at `index` of `user`. Unreachable code may use anything. */
export function isAvailable(definition: Instruction, user: Instruction, index: number, version: LlvmVersion): boolean {
  const home = definition.block;
  const place = blockOfUse(user, index);
  if (place === undefined) return true;
  const edgeTarget = definition === home.terminator ? definingEdgeTarget(definition, version) : undefined;
  if (edgeTarget === undefined) {
    if (place === home) return user.opcode === "phi" || definition.index < user.index || !isReachable(place);
    return home.index === 0 || dominators(home.body).dominates(home, place);
  }
  if (!isReachable(place)) return true;
  if (!isReachable(home)) return false;
  if (user.opcode === "phi" && user.block === edgeTarget && place === home) return true;
  const tree = dominators(home.body);
  return tree.dominates(edgeTarget, place) && !tree.dominates(edgeTarget, home) && enteringEdges(edgeTarget) === 1;
}

/** A shortest path from the entry block to `place` on which a result is never defined. */
export function pathWithout(definition: Instruction, place: Block, version: LlvmVersion): Block[] | undefined {
  const home = definition.block;
  const edgeTarget = definingEdgeTarget(definition, version);
  return findPath(home.body, place, (from, to) => from !== home || (edgeTarget !== undefined && to !== edgeTarget));
}

export interface UnavailableUse {
  readonly definition: Instruction;
  readonly user: Instruction;
  readonly index: number;
}

/** The uses that their definitions do not dominate, in written order. */
export function unavailableUses(body: Body, version: LlvmVersion): UnavailableUse[] {
  const found: UnavailableUse[] = [];
  if (body.damagedControlFlow && !body.isPartial) return found;
  for (const { instructions } of body.blocks) {
    for (let at = 0; at < instructions.length; at++) {
      const user = instructions[at]!;
      if (user.damaged) continue;
      const { operands } = user;
      for (let index = 0; index < operands.length; index++) {
        const operand = operands[index]!;
        if (operand.kind !== "local" || operand.target?.kind !== "instruction") continue;
        const definition = operand.target;
        const followsInBlock = definition.block === user.block && definition.index < user.index;
        if (followsInBlock && user.opcode !== "phi") continue;
        // In a part of a body, only the order within a block is known.
        const isFault = body.isPartial
          ? definition.block === user.block && user.opcode !== "phi"
          : !isAvailable(definition, user, index, version);
        if (isFault) found.push({ definition, user, index });
      }
    }
  }
  return found;
}
