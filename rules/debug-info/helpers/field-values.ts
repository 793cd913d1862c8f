// Reads the fields of specialized nodes as LLVM stores them.
import type { Metadata, MetadataNode } from "../../../src/ir/metadata.js";
import { signedIntegerValue } from "../../../src/ir/values.js";
import { wordFamilies, type WordFamily } from "../../../src/llvm/debug/debug-words.js";

const noItems: readonly Metadata[] = [];

/** The number behind an integer, a word or joined flags; 0 for anything else. */
export function numberOf(operand: Metadata | undefined, family?: WordFamily): number {
  switch (operand?.kind) {
    case "integer":
      return operand.number;
    case "word":
      return family?.words.get(operand.text)?.value ?? 0;
    case "flags": {
      let bits = 0;
      for (const item of operand.items) bits |= numberOf(item, family);
      return bits;
    }
    default:
      return 0;
  }
}

/** The number of a field that takes `3` and `i64 3` alike. */
export function constantOf(operand: Metadata | undefined): number {
  return operand?.kind === "value" ? Number(signedIntegerValue(operand.value) ?? 0) : numberOf(operand);
}

/** The word that an operand is, or stands for as a number. */
export function wordOf(operand: Metadata | undefined, family: WordFamily): string | undefined {
  if (operand?.kind === "word") return operand.text;
  return operand?.kind === "integer" ? family.nameOf(operand.number) : undefined;
}

export function tagOf(node: MetadataNode): string | undefined {
  return wordOf(node.field("tag"), wordFamilies.tag);
}

export function flagsOf(node: MetadataNode): number {
  return numberOf(node.field("flags"), wordFamilies.flag);
}

export function hasDebugFlag(flags: number, name: string, family = wordFamilies.flag): boolean {
  return flags !== 0 && (flags & family.words.get(name)!.value) !== 0;
}

export function isTrue(operand: Metadata | undefined): boolean {
  return operand?.kind === "word" && operand.text === "true";
}

/** A field that is written and not `null`. */
export function presentField(node: MetadataNode, name: string): Metadata | undefined {
  const operand = node.field(name);
  return operand?.kind === "null" ? undefined : operand;
}

export function isEmptyText(operand: Metadata | undefined): boolean {
  return operand?.kind === "text" && operand.end - operand.start === '""'.length;
}

/** The items of the tuple that a field names. */
export function itemsOf(node: MetadataNode, name: string): readonly Metadata[] {
  const tuple = node.fieldNode(name);
  return tuple?.kind === "tuple" ? tuple.operands : noItems;
}

/** Of a subprogram or a global variable, which are definitions unless they say otherwise. */
export function isDefinition(node: MetadataNode): boolean {
  const { subprogramFlag } = wordFamilies;
  const spFlags = node.field("spFlags");
  if (spFlags) return hasDebugFlag(numberOf(spFlags, subprogramFlag), "DISPFlagDefinition", subprogramFlag);
  const written = node.field("isDefinition");
  return written === undefined || isTrue(written);
}

/** LLVM makes a node that refers to itself distinct. */
export function isDistinct(node: MetadataNode): boolean {
  return node.distinct || node.operands.some((operand) => operand.kind === "node" && operand.node === node);
}
