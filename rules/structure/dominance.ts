import {
  blockOfUse,
  definingEdgeTarget,
  pathWithout,
  unavailableUses,
  type UnavailableUse,
} from "../../src/analysis/flow/availability.js";
import { controlFlow, isReachable } from "../../src/analysis/flow/control-flow.js";
import { resolveCallee } from "../../src/analysis/intrinsics/resolve.js";
import { defineRule, type Report } from "../../src/engine/rule.js";
import type { Block } from "../../src/ir/functions.js";
import { headSpan, type Instruction } from "../../src/ir/instructions.js";
import type { Module } from "../../src/ir/module.js";
import type { LocalRef } from "../../src/ir/values.js";
import { quoteBlock, quoteLocal } from "../../src/ir/wording.js";
import type { LlvmVersion } from "../../src/llvm/version.js";
import { structureFeatures } from "../../src/llvm/versions/structure.js";

/** Finding a path walks the function, so only the first faults of a function get one. */
const pathsPerFunction = 20;
const blocksShown = 8;

function formatPath(path: readonly Block[]): string {
  const shown =
    path.length <= blocksShown ? path : [...path.slice(0, blocksShown / 2), undefined, ...path.slice(-blocksShown / 2)];
  return shown.map((block) => (block ? quoteBlock(block) : "...")).join(" -> ");
}

function advise(user: Instruction, place: Block, home: Block, edgeTarget: Block | undefined): string {
  const [used, defined] = [quoteBlock(place), quoteBlock(home)];
  if (!isReachable(home)) return `branch to ${defined}, or define the value in a block that runs`;
  if (user.opcode === "phi") return `give the entry for ${used} a value that is defined by the end of ${used}`;
  if (edgeTarget) return "use it only in blocks behind that edge, or merge it with a `phi` where the paths meet";
  return `merge it with a \`phi\` where the paths meet, or define it in a block that every path to ${used} goes through`;
}

function describe({ definition, user, index }: UnavailableUse, version: LlvmVersion, withPath: boolean): Report {
  const span = user.operands[index] as LocalRef;
  const name = quoteLocal(span);
  const home = definition.block;
  const place = blockOfUse(user, index)!;
  if (definition === user && user.opcode !== "phi") {
    const help = "only a `phi` can use its own result; give the new value a name of its own";
    return { span, message: `${name} is used in its own definition`, help };
  }
  if (home === place && user.opcode !== "phi") {
    const related = [{ span: headSpan(definition), message: "defined here, later in the block" }];
    const help = "move the definition up, or carry the value round a loop with a `phi`";
    return { span, message: `${name} is used before its definition`, related, help };
  }
  const edgeTarget = definingEdgeTarget(definition, version);
  const notes: string[] = [];
  if (!isReachable(home)) notes.push(`${quoteBlock(home)} is unreachable`);
  else if (edgeTarget)
    notes.push(`the result of \`${definition.opcode}\` exists only on its edge to ${quoteBlock(edgeTarget)}`);
  const path = withPath ? pathWithout(definition, place, version) : undefined;
  const fullPath = path && user.opcode === "phi" ? [...path, user.block] : path;
  if (fullPath) notes.push(`the path ${formatPath(fullPath)} skips ${edgeTarget ? "that edge" : quoteBlock(home)}`);
  return {
    span,
    message: `${name} is not defined on every path to this use`,
    label: user.opcode === "phi" ? `used on the edge from ${quoteBlock(place)}` : `used here, in ${quoteBlock(place)}`,
    related: [{ span: headSpan(definition), message: `defined here, in ${quoteBlock(home)}` }],
    notes,
    help: advise(user, place, home, edgeTarget),
    acceptedBy: definition.opcode === "callbr" && edgeTarget ? structureFeatures.callbrResultOnAllEdges : undefined,
  };
}

/** A phi's entry for a block that does not lead to it is a fault of that entry. */
function isStaleEntry({ user, index }: UnavailableUse): boolean {
  if (user.opcode !== "phi") return false;
  const { predecessors, successors } = controlFlow(user.block.body);
  const from = blockOfUse(user, index)!;
  const [into, out] = [predecessors[user.block.index]!, successors[from.index]!];
  return into.length < out.length ? !into.includes(from) : !out.includes(user.block);
}

/** LLVM writes an old-style lifetime marker anew from the `alloca` behind its pointer, or deletes it. */
function isUpgradedMarker({ definition, user }: UnavailableUse, module: Module): boolean {
  const callee = user.call && resolveCallee(module, user.call);
  return callee?.upgrade !== undefined && callee.id.startsWith("lifetime.") && definition.opcode !== "alloca";
}

export const dominance = defineRule({
  id: "dominance",
  summary: "a value is defined on every path to each of its uses",
  body(body, { module, version, report }) {
    const faults = unavailableUses(body, version);
    if (faults.length === 0) return;
    const reported = new Set<Instruction>();
    for (const fault of faults) {
      if (reported.has(fault.definition) || isStaleEntry(fault) || isUpgradedMarker(fault, module)) continue;
      report(describe(fault, version, reported.size < pathsPerFunction));
      reported.add(fault.definition);
    }
  },
});
