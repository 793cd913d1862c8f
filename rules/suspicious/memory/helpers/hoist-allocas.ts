// The fix of `alloca-in-loop`.
import { localUses } from "../../../../src/analysis/flow/uses.js";
import { isStaticAlloca } from "../../../../src/analysis/memory/steps/allocation.js";
import type { Fix } from "../../../../src/engine/finding.js";
import type { Body, NumberedLocal } from "../../../../src/ir/functions.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import type { LocalDefinition } from "../../../../src/ir/values.js";
import type { Edit } from "../../../../src/source/edits.js";
import { moveBefore } from "../../../shared/move-statements.js";
import { renumberInOrder } from "../../../shared/renumbering.js";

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

/** The fix for each `alloca` that has one. Numbered ones renumber the function, so the first fix moves them all. */
export function hoistAllocas(module: Module, body: Body, allocas: readonly Instruction[]): Map<Instruction, Fix> {
  const movable = allocas.filter(canHoist);
  const isNumbered = ({ name }: Instruction): boolean => !name || name.number >= 0;
  const before = landingPlace(body);
  const hoist = (moved: readonly Instruction[], renumbered: readonly Edit[]): Fix => ({
    description: "move the `alloca` to the entry block",
    kind: "behavior-change",
    edits: moveBefore(module.source, before, moved, renumbered),
  });
  const fixes = new Map(movable.filter((it) => !isNumbered(it)).map((it) => [it, hoist([it], [])]));
  const numbered = movable.filter(isNumbered);
  const edits = numbered.length > 0 && renumbering(module, body, new Set(numbered));
  return edits ? fixes.set(numbered[0]!, hoist(numbered, edits)) : fixes;
}
