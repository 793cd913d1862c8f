// Rewrites the numbers of a function's unnamed values and blocks, for the fixes that move, delete or count them.
import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { isAvailable } from "../../src/analysis/flow/availability.js";
import { globalUses } from "../../src/analysis/values/global-uses.js";
import { definitionSpan, type Body, type NumberedLocal } from "../../src/ir/functions.js";
import type { Instruction } from "../../src/ir/instructions.js";
import { localRefs } from "../../src/ir/local-refs.js";
import { allBodies, type Module } from "../../src/ir/module.js";
import type { NameUse } from "../../src/ir/names.js";
import { countUp } from "../../src/ir/numbering.js";
import type { LocalRef } from "../../src/ir/values.js";
import { containsText } from "../../src/source/bytes.js";
import { inTextOrder, replace, type Edit } from "../../src/source/edits.js";

/** Saves parsing every body again for most modules. */
const mayHaveBlockAddress = defineModuleAnalysis(({ source }) => containsText(source, "blockaddress"));

const orderedBlocks = defineModuleAnalysis(({ useListOrders }) => useListOrders.some(({ block }) => block));

/** The blocks of a function that a `blockaddress` names, anywhere in the module. Undefined if some may be missing. */
export function addressedBlocks(module: Module, body: Body): NameUse[] | undefined {
  if (orderedBlocks(module)) return undefined;
  if (!mayHaveBlockAddress(module)) return [];
  const { uses, isComplete } = globalUses(module);
  return isComplete ? (uses.get(body.function) ?? []).flatMap(({ block }) => block ?? []) : undefined;
}

/** More definitions of one number than anybody writes by a slip. */
const mostNamesakes = 8;

/** The one definition that a use can mean: by its type, then by being written out, then by dominance. */
function meaningOf(
  ref: LocalRef,
  user: Instruction | undefined,
  namesakes: readonly NumberedLocal[],
  module: Module,
): NumberedLocal | undefined {
  if (namesakes.length > mostNamesakes) return undefined;
  const index = user?.operands.indexOf(ref) ?? -1;
  const tests: ((local: NumberedLocal) => boolean)[] = [
    ({ definition }) => definition.type === ref.type,
    ({ written }) => written,
    ({ definition }) =>
      definition.kind !== "instruction" ||
      index < 0 ||
      user!.block.body.damagedControlFlow ||
      isAvailable(definition, user!, index, module.version),
  ];
  let left = namesakes;
  for (const test of tests) {
    const passing = left.filter(test);
    if (passing.length > 0) left = passing;
  }
  return left.length === 1 ? left[0] : undefined;
}

/**
 * The edits that write the new numbers, at each definition and every use. Undefined when a use could mean
 * two definitions or none.
 * @param oldNumbers what the uses go by, where that is not how the chosen version counts
 */
export function renumber(
  module: Module,
  body: Body,
  newNumbers: ReadonlyMap<NumberedLocal, number>,
  oldNumbers?: ReadonlyMap<NumberedLocal, number>,
): Edit[] | undefined {
  if (body.syntaxFaults.length > 0) return undefined;
  const edits: Edit[] = [];
  const byOldNumber = new Map<number, NumberedLocal[]>();
  let movesBlock = false;
  for (const local of body.numbered) {
    const { definition } = local;
    const old = oldNumbers?.get(local) ?? local.number;
    if (!byOldNumber.get(old)?.push(local)) byOldNumber.set(old, [local]);
    const number = newNumbers.get(local) ?? local.number;
    if (number === (local.written ? definition.name!.number : old)) continue;
    movesBlock ||= definition.kind === "block";
    if (local.written)
      edits.push(replace(definitionSpan(definition), `${definition.kind === "block" ? "" : "%"}${number}`));
  }
  const addressed = movesBlock ? addressedBlocks(module, body) : [];
  if (!addressed) return undefined;
  for (const use of addressed.filter(({ name }) => name.number >= 0)) {
    const [meant, rival] =
      byOldNumber.get(use.name.number)?.filter(({ definition }) => definition.kind === "block") ?? [];
    if (!meant || rival) return undefined;
    const number = newNumbers.get(meant) ?? meant.number;
    if (number !== use.name.number) edits.push(replace(use, `%${number}`));
  }
  for (const [ref, user] of localRefs(body)) {
    if (ref.name.number < 0) continue;
    const namesakes = byOldNumber.get(ref.name.number) ?? [];
    const meant = namesakes.length === 1 ? namesakes[0] : meaningOf(ref, user, namesakes, module);
    if (!meant) return undefined;
    const number = newNumbers.get(meant) ?? meant.number;
    if (number !== ref.name.number) edits.push(replace(ref, `%${number}`));
  }
  return inTextOrder(edits);
}

/** Numbers a body's unnamed values and blocks anew, given those that remain, in the order that they will have. */
export function renumberInOrder(module: Module, body: Body, order: readonly NumberedLocal[]): Edit[] | undefined {
  const numbers = countUp(order, ({ definition, number }) => (definition.kind === "parameter" ? number : undefined));
  return renumber(module, body, numbers);
}

/** Whether a module has a `uselistorder`, which counts uses and names values that no other list of uses holds. */
export const ordersUses = defineModuleAnalysis((module) => {
  if (module.useListOrders.length > 0) return true;
  if (!containsText(module.source, "uselistorder")) return false;
  for (const { useListOrders } of allBodies(module)) if (useListOrders.length > 0) return true;
  return false;
});
