// The fix of `after-terminator`.
import type { Fix } from "../../../../src/engine/finding.js";
import type { Block, Body } from "../../../../src/ir/functions.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import { localRefs } from "../../../../src/ir/local-refs.js";
import type { Module } from "../../../../src/ir/module.js";
import { targetBlock, type LocalDefinition } from "../../../../src/ir/values.js";
import { findLastText, findText } from "../../../../src/source/bytes.js";
import { outermostEdits, removeStatement, type Edit } from "../../../../src/source/edits.js";
import { removeItems } from "../../../../src/source/list-edits.js";
import { sliceText } from "../../../../src/source/span.js";
import { addressedBlocks, ordersUses, renumberInOrder } from "../../../shared/renumbering.js";

function blockOf(definition: LocalDefinition | undefined): Block | undefined {
  return definition?.kind === "instruction" ? definition.block : definition?.kind === "block" ? definition : undefined;
}

/** Removes the entries that come from deleted blocks, each with a comma. Undefined if none would remain. */
function removeEntries(
  source: Uint8Array,
  phi: Instruction,
  deleted: ReadonlySet<Block | undefined>,
): Edit[] | undefined {
  const entries = phi.operands.flatMap((value, index) => {
    if (index % 2 === 1) return [];
    const label = phi.operands[index + 1]!;
    const [start, end] = [findLastText(source, "[", value.start - 1), findText(source, "]", label.end) + 1];
    return [{ start, end, goes: deleted.has(targetBlock(label)) }];
  });
  if (entries.every(({ goes }) => goes)) return undefined;
  // A bracket in a comment would have misled the search for the entry's own.
  if (entries.some((entry) => entry.goes && sliceText(source, entry).includes(";"))) return undefined;
  return removeItems(source, entries, (index) => entries[index]!.goes);
}

/** The phis that name a deleted block. Undefined if other code that stays needs something of theirs. */
function affectedPhis(body: Body, deleted: ReadonlySet<Block | undefined>): Set<Instruction> | undefined {
  const phis = new Set<Instruction>();
  for (const [ref, user] of localRefs(body)) {
    if (!deleted.has(blockOf(ref.target)) || (user && deleted.has(user.block))) continue;
    if (user?.opcode !== "phi") return undefined;
    if (ref.target!.kind === "block") phis.add(user);
  }
  for (const { instructions } of body.blocks) {
    for (const { opcode, operands, block } of instructions) {
      if (opcode !== "phi" || deleted.has(block)) continue;
      const needsDeleted = (value: (typeof operands)[number], index: number): boolean =>
        index % 2 === 0 &&
        value.kind === "local" &&
        deleted.has(blockOf(value.target)) &&
        !deleted.has(targetBlock(operands[index + 1]!));
      if (operands.some(needsDeleted)) return undefined;
    }
  }
  return phis;
}

/** Deletes unlabelled blocks that nothing branches to. Their numbers are freed, so one fix takes all of a function's. */
export function deleteBlocks(module: Module, body: Body, blocks: readonly Block[]): Fix | undefined {
  const { source } = module;
  const deleted = new Set(blocks);
  // A `blockaddress` may name a block without a label by its number.
  const isAddressed = addressedBlocks(module, body)?.some(({ name }) => name.number >= 0) ?? true;
  const phis = isAddressed || ordersUses(module) ? undefined : affectedPhis(body, deleted);
  const remaining = body.numbered.filter(({ definition }) => !deleted.has(blockOf(definition)!));
  const renumbered = phis && renumberInOrder(module, body, remaining);
  if (!phis || !renumbered) return undefined;
  const entries = [...phis].map((phi) => removeEntries(source, phi, deleted));
  if (entries.includes(undefined)) return undefined;
  const statements = blocks.flatMap(({ instructions }) => instructions.flatMap((it) => [...it.records, it]));
  const removals = statements.map((statement) => removeStatement(source, statement));
  const edits = outermostEdits([...removals, ...entries.flatMap((it) => it!), ...renumbered]);
  return { description: "delete the function's instructions that follow a terminator", kind: "guess", edits };
}
