import type { Fix } from "../../../src/engine/finding.js";
import type { Block, NumberedLocal } from "../../../src/ir/functions.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { defineBodyAnalysis } from "../../../src/analysis/analysis.js";
import type { Edit } from "../../../src/source/edits.js";
import { moveBefore } from "../../shared/move-statements.js";
import { renumber } from "../../shared/renumbering.js";

const numberedResults = defineBodyAnalysis(
  ({ numbered }) => new Map(numbered.map((local) => [local.definition, local])),
);

/** Each renumbering reads the whole function, so only a few are offered at a time; the next round gets the rest. */
const renumberingsLeft = defineBodyAnalysis(() => ({ count: 8 }));

/** The block's numbers, dealt out again in the order that the instructions will have. */
function renumberFor(module: Module, block: Block): Edit[] | undefined {
  const results = numberedResults(block.body);
  const locals = block.instructions.flatMap((instruction) => results.get(instruction) ?? []);
  const isPhi = ({ definition }: NumberedLocal): boolean => (definition as Instruction).opcode === "phi";
  const reordered = [...locals.filter(isPhi), ...locals.filter((local) => !isPhi(local))];
  if (reordered.every((local, index) => local === locals[index])) return [];
  if (renumberingsLeft(block.body).count-- <= 0) return undefined;
  const numbers = locals.map(({ number }) => number).sort((left, right) => left - right);
  return renumber(module, block.body, new Map(reordered.map((local, index) => [local, numbers[index]!])));
}

/** Moves the phis that follow `firstOther` to just before it, each with its comment. */
export function movePhis(module: Module, firstOther: Instruction): Fix | undefined {
  const { block } = firstOther;
  const phis = block.instructions.slice(firstOther.index).filter(({ opcode }) => opcode === "phi");
  const renumbered = renumberFor(module, block);
  if (!renumbered || phis.some(({ records }) => records.length > 0)) return undefined;
  const edits = moveBefore(module.source, firstOther, phis, renumbered);
  return { description: "move the phis to the top of the block", kind: "repair", edits };
}
