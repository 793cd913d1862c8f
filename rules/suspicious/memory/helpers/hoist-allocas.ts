// The fix of `alloca-in-loop`.
import { localUses } from "../../../../src/analysis/flow/uses.js";
import { isStaticAlloca } from "../../../../src/analysis/memory/steps/allocation.js";
import type { Edit, Fix } from "../../../../src/engine/finding.js";
import type { Body, NumberedLocal } from "../../../../src/ir/functions.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import type { LocalDefinition } from "../../../../src/ir/values.js";
import { lineEndAt, ownLines, startOfOwnLine } from "../../../../src/source/own-lines.js";
import { sliceText, type Span } from "../../../../src/source/span.js";
import { outermostEdits, renumberInOrder } from "../../../shared/edits.js";

/** A slot whose address is kept for a later turn of the loop cannot be shared between turns. */
function canHoist(alloca: Instruction): boolean {
  const uses = localUses(alloca.block.body).get(alloca) ?? [];
  const isKept = uses.some(({ user, index }) => user.opcode === "phi" || (user.opcode === "store" && index === 0));
  return isStaticAlloca(alloca) && !isKept;
}

/** The first instruction of the entry block that is no `alloca`. */
function landingPlace({ blocks }: Body): Instruction {
  return blocks[0]!.instructions.find(({ opcode }) => opcode !== "alloca")!;
}

function renumbering(module: Module, body: Body, moved: ReadonlySet<LocalDefinition>): Edit[] | undefined {
  const { start } = landingPlace(body);
  const rank = ({ definition }: NumberedLocal): number => {
    if (definition.start < start || definition === body.blocks[0]) return 0;
    return moved.has(definition) ? 1 : 2;
  };
  return renumberInOrder(
    module,
    body,
    body.numbered.toSorted((left, right) => rank(left) - rank(right)),
  );
}

/** @param renumbered further edits, of which those of a moved name move with it */
function move(
  source: Uint8Array,
  before: Instruction,
  allocas: readonly Instruction[],
  renumbered: readonly Edit[],
): Fix {
  const head = (before.records[0] ?? before).start;
  const lineStart = startOfOwnLine(source, head);
  const newNames = new Map(renumbered.map(({ start, text }) => [start, text]));
  const text = (span: Span): string => sliceText(source, span);
  const removals: Edit[] = [];
  const moved = allocas.map((alloca) => {
    const lines = lineStart === undefined ? undefined : ownLines(source, alloca);
    const { start, end } = lines ?? alloca;
    removals.push({ start, end, text: "" });
    const name = newNames.get(alloca.start) ?? text({ start: alloca.start, end: alloca.nameEnd });
    const whole = text({ start, end: alloca.start }) + name + text({ start: alloca.nameEnd, end });
    if (lines) return whole;
    return lineStart === undefined
      ? `${whole} `
      : text({ start: lineStart, end: head }) + whole + lineEndAt(source, head);
  });
  const at = lineStart ?? head;
  const others = outermostEdits([...removals, ...renumbered]);
  const edits = [{ start: at, end: at, text: moved.join("") }, ...others].sort(
    (left, right) => left.start - right.start,
  );
  return { description: "move the `alloca` to the entry block", kind: "behavior-change", edits };
}

/** The fix for each `alloca` that has one. Numbered ones renumber the function, so the first fix moves them all. */
export function hoistAllocas(module: Module, body: Body, allocas: readonly Instruction[]): Map<Instruction, Fix> {
  const movable = allocas.filter(canHoist);
  const isNumbered = ({ name }: Instruction): boolean => !name || name.number >= 0;
  const before = landingPlace(body);
  const fixes = new Map(
    movable.filter((it) => !isNumbered(it)).map((it) => [it, move(module.source, before, [it], [])]),
  );
  const numbered = movable.filter(isNumbered);
  const edits = numbered.length > 0 && renumbering(module, body, new Set(numbered));
  return edits ? fixes.set(numbered[0]!, move(module.source, before, numbered, edits)) : fixes;
}
