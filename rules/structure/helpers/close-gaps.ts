import type { Edit } from "../../../src/engine/finding.js";
import { definitionSpan, type Body } from "../../../src/ir/functions.js";
import { localRefs } from "../../../src/ir/local-refs.js";
import type { Module } from "../../../src/ir/module.js";
import { inRange } from "../../../src/llvm/version.js";
import { structureFeatures } from "../../../src/llvm/versions/structure.js";
import { insert, replace } from "../../shared/removals.js";
import { addressedBlocks } from "../../shared/renumbering.js";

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
  const edits: Edit[] = [];
  const newNumbers = new Map<number, number>();
  let next = 0;
  for (const [index, { definition, written }] of body.numbered.entries()) {
    const number = written ? definition.name!.number : next;
    if (number < next) return undefined;
    newNumbers.set(number, index);
    next = number + 1;
    const text = definition.kind === "block" ? `${index}` : `%${index}`;
    if (written && number !== index) edits.push(replace(definitionSpan(definition), text));
  }
  if (isFirstUncounted(module, body)) edits.push(insert(body.function.parameters[0]!.end, " %0"));
  const addressed = edits.length > 0 && body.syntaxFaults.length === 0 ? addressedBlocks(module, body) : undefined;
  if (!addressed) return undefined;
  for (const use of [...addressed, ...Array.from(localRefs(body), ([ref]) => ref)]) {
    if (use.name.number < 0) continue;
    const number = newNumbers.get(use.name.number);
    if (number === undefined) return undefined;
    if (number !== use.name.number) edits.push(replace(use, `%${number}`));
  }
  return edits.sort((left, right) => left.start - right.start);
}
