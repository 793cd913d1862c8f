import type { Edit, Fix } from "../../../src/engine/finding.js";
import { startOfSuppressions } from "../../../src/engine/fix/comments.js";
import type { Block, NumberedLocal } from "../../../src/ir/functions.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { defineBodyAnalysis } from "../../../src/analysis/analysis.js";
import { lineEndAt, ownLines, startOfOwnLine } from "../../../src/source/own-lines.js";
import { sliceText, type Span } from "../../../src/source/span.js";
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
  const { source } = module;
  const { block } = firstOther;
  const phis = block.instructions.slice(firstOther.index).filter(({ opcode }) => opcode === "phi");
  const pending = renumberFor(module, block)?.reverse();
  if (!pending || phis.some(({ records }) => records.length > 0)) return undefined;

  const head = (firstOther.records[0] ?? firstOther).start;
  const lineStart = startOfOwnLine(source, head);
  const edits: Edit[] = [];
  const textOf = (span: Span): string => {
    let [text, from] = ["", span.start];
    for (let edit = pending.at(-1); edit && edit.start < span.end; edit = pending.at(-1)) {
      pending.pop();
      if (edit.start < span.start) edits.push(edit);
      else [text, from] = [text + sliceText(source, { start: from, end: edit.start }) + edit.text, edit.end];
    }
    return text + sliceText(source, { start: from, end: span.end });
  };
  const moved = phis.map((phi) => {
    const lines = lineStart === undefined ? undefined : ownLines(source, phi);
    const { end } = lines ?? phi;
    const start = lines ? startOfSuppressions(source, lines.start) : phi.start;
    const text = textOf({ start, end });
    edits.push({ start, end, text: "" });
    if (lines) return text;
    return lineStart === undefined
      ? `${text} `
      : sliceText(source, { start: lineStart, end: head }) + text + lineEndAt(source, head);
  });
  const at = lineStart ?? head;
  const all = [{ start: at, end: at, text: moved.join("") }, ...edits, ...pending];
  return {
    description: "move the phis to the top of the block",
    kind: "repair",
    edits: all.sort((left, right) => left.start - right.start),
  };
}
