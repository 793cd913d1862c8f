import type { GlobalVariable } from "../../../src/ir/globals.js";
import type { Module } from "../../../src/ir/module.js";
import type { StructType } from "../../../src/ir/types.js";
import { insert, type Edit } from "../../../src/source/edits.js";
import { partitionPoint } from "../../../src/source/search.js";
import { startOfBlanks } from "../../../src/source/own-lines.js";
import { sliceText } from "../../../src/source/span.js";

/** Gives each entry of a two-field list a third field. A named struct may have other uses, so it is spelt out. */
export function addThirdField(module: Module, list: GlobalVariable, entry: StructType): Edit[] {
  const { source, types, typeMentions } = module;
  const mentions = typeMentions.filter(({ start, end }) => start >= list.start && end <= list.end);
  const members = entry.definition?.members.map((member) => sliceText(source, member));
  const hasStars = members ? members[1]!.endsWith("*") : mentions.some(({ writtenPointee }) => writtenPointee);
  const pointer = types.typedPointers || hasStars ? "i8*" : "ptr";
  const beforeBrace = (end: number, text: string): Edit => insert(startOfBlanks(source, end - 1), text);
  const entries = list.initializer?.kind === "array" ? list.initializer.elements : [];
  const isInsideEntry = (offset: number): boolean =>
    (entries[partitionPoint(entries, ({ end }) => end <= offset)]?.start ?? Infinity) <= offset;
  const typeEdits = mentions
    .filter(({ type, start }) => type === entry && !isInsideEntry(start))
    .map(({ start, end }) =>
      members ? { start, end, text: `{ ${members.join(", ")}, ${pointer} }` } : beforeBrace(end, `, ${pointer}`),
    );
  return typeEdits.concat(
    entries.flatMap(({ kind, end }) => (kind === "struct" ? beforeBrace(end, `, ${pointer} null`) : [])),
  );
}
