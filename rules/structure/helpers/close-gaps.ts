import type { Body } from "../../../src/ir/functions.js";
import type { Module } from "../../../src/ir/module.js";
import { countUp } from "../../../src/ir/numbering.js";
import { inRange } from "../../../src/llvm/version.js";
import { structureFeatures } from "../../../src/llvm/versions/structure.js";
import { insert, type Edit } from "../../../src/source/edits.js";
import { renumber } from "../../shared/renumbering.js";

/** Older versions count a first parameter only if its number is written. */
function isFirstUncounted({ version }: Module, { function: { parameters } }: Body): boolean {
  if (inRange(version, structureFeatures.countsFirstParameter) || parameters[0]?.name) return false;
  return parameters.some(({ name }) => name !== undefined && name.number >= 0);
}

/**
 * The edits that make the numbers of a function consecutive, reading it as the versions do that allow gaps. Undefined if
 * those would not take its numbers either.
 */
export function closeGaps(module: Module, body: Body): Edit[] | undefined {
  const read = countUp(body.numbered, ({ definition, written }) => (written ? definition.name!.number : undefined));
  const rises = [...read.values()].every((number, index, numbers) => index === 0 || number > numbers[index - 1]!);
  const edits = rises ? renumber(module, body, countUp(body.numbered), read) : undefined;
  if (edits && isFirstUncounted(module, body)) edits.unshift(insert(body.function.parameters[0]!.end, " %0"));
  return edits?.length ? edits : undefined;
}
