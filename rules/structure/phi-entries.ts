import { controlFlow } from "../../src/analysis/flow/control-flow.js";
import { makeFix } from "../../src/engine/finding.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { Block } from "../../src/ir/functions.js";
import { headSpan, type Instruction } from "../../src/ir/instructions.js";
import { formatName } from "../../src/ir/names.js";
import { targetBlock } from "../../src/ir/values.js";
import { count, listOf, quoteBlock } from "../../src/ir/wording.js";
import { structureFeatures } from "../../src/llvm/versions/structure.js";
import { insert } from "../../src/source/edits.js";
import { areDifferent } from "./helpers/value-equality.js";

const fewEdges = 16;
const blocksShown = 4;

function listBlocks(blocks: readonly Block[]): string {
  const more = blocks.length > blocksShown ? [`${blocks.length - blocksShown} more`] : [];
  return listOf([...blocks.slice(0, blocksShown).map(quoteBlock), ...more], "and");
}

/** The common case without allocation: a few distinct predecessors, each with one entry. */
function plainlyMatches({ operands }: Instruction, predecessors: readonly Block[]): boolean {
  if (predecessors.length > fewEdges || operands.length !== predecessors.length * 2) return false;
  let seen = 0;
  for (let index = 1; index < operands.length; index += 2) {
    const edge = predecessors.indexOf(targetBlock(operands[index]!)!);
    if (edge < 0) return false;
    seen |= 1 << edge;
  }
  return seen === (1 << predecessors.length) - 1;
}

function findFault(phi: Instruction, edges: ReadonlyMap<Block, number>): Report | undefined {
  const { operands, block } = phi;
  /** The operand index of each entry's value, by block. */
  const entries = new Map<Block, number[]>();
  for (let index = 0; index < operands.length; index += 2) {
    const from = targetBlock(operands[index + 1]!)!;
    const known = entries.get(from);
    if (known) known.push(index);
    else entries.set(from, [index]);
  }
  const missing = [...edges.keys()].filter((from) => !entries.has(from));
  const branches = missing.slice(0, blocksShown).map((from) => ({
    span: headSpan(from.terminator!),
    message: `${quoteBlock(from)} branches here, and has no entry`,
  }));
  const cause = (kind: string, from: Block): string => `${block.start} ${kind} ${from.start}`;
  for (const [from, [first]] of entries) {
    if (edges.has(from)) continue;
    return {
      span: operands[first! + 1]!,
      message: `${quoteBlock(from)} is not a predecessor of ${quoteBlock(block)}`,
      related: branches,
      help:
        missing.length === 1
          ? `did you mean ${quoteBlock(missing[0]!)}?`
          : "a `phi` has entries only for the blocks that branch to its own",
      guess: missing.length === 1 ? formatName("%", missing[0]!.name) : undefined,
      cause: cause("stale", from),
    };
  }
  if (missing.length > 0) {
    const message = `this \`phi\` has no entry for ${listBlocks(missing)}`;
    const help = "add an entry for every edge; `poison` will do where the value is not needed";
    const added = missing.map((from) => `, [ poison, ${formatName("%", from.name)} ]`.repeat(edges.get(from)!));
    const guess = phi.attachments.length === 0 ? [insert(phi.end, added.join(""))] : undefined;
    return { span: headSpan(phi), message, related: branches, help, guess, cause: cause("missing", missing[0]!) };
  }
  for (const [from, indices] of entries) {
    const expected = edges.get(from)!;
    if (indices.length !== expected) {
      return {
        span: operands[(indices[expected] ?? indices[0]!) + 1]!,
        message: `this \`phi\` has ${count(indices.length, "entry", "entries")} for ${quoteBlock(from)}, which has ${count(expected, "edge")} to ${quoteBlock(block)}`,
        related: [{ span: headSpan(from.terminator!), message: `${count(expected, "edge")} from here` }],
        help: "write one entry for each edge, all with the same value",
        cause: cause("count", from),
      };
    }
    const first = operands[indices[0]!]!;
    const other = indices.find((index) => areDifferent(first, operands[index]!));
    if (other === undefined) continue;
    const related = [{ span: first, message: "its first value" }];
    return {
      span: operands[other]!,
      message: `this \`phi\` has two different values for ${quoteBlock(from)}`,
      related,
    };
  }
  return undefined;
}

function checkEmpty(phi: Instruction, { has, report }: Context): void {
  if (has(structureFeatures.phiWithoutEntries)) return;
  report({
    span: headSpan(phi),
    message: "this `phi` has no entries",
    acceptedBy: structureFeatures.phiWithoutEntries,
    // Nothing reaches such a `phi`, so any value will do.
    fix: makeFix("respelling", "replace the `phi` with an arbitrary value", [
      { start: phi.opcodeStart, end: phi.statedType!.start, text: "freeze " },
      insert(phi.statedType!.end, " poison"),
    ]),
  });
}

export const phiEntries = defineRule({
  id: "phi-entries",
  summary: "a `phi` has exactly one entry for each edge into its block",
  block(block, context) {
    if (block.instructions[0]?.opcode !== "phi" || block.body.damagedControlFlow) return;
    const predecessors = controlFlow(block.body).predecessors[block.index]!;
    let edges: Map<Block, number> | undefined;
    for (const phi of block.instructions) {
      if (phi.opcode !== "phi") break;
      if (phi.damaged) continue;
      if (phi.operands.length === 0 && predecessors.length === 0) checkEmpty(phi, context);
      if (block.index === 0 || plainlyMatches(phi, predecessors)) continue;
      edges ??= predecessors.reduce(
        (counts, from) => counts.set(from, (counts.get(from) ?? 0) + 1),
        new Map<Block, number>(),
      );
      const fault = findFault(phi, edges);
      if (fault) context.report(fault);
    }
  },
});
