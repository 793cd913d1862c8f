import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import type { Metadata, MetadataNode } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";

/** Shorter tuples are cheaper to read again than to remember. */
const longTuple = 32;

const searchesOf = defineModuleAnalysis(() => new Map<MetadataNode, Map<unknown, Metadata | undefined>>());

/**
 * The first item of a tuple that passes a test. Many nodes may share one long tuple, so the answer is remembered by
 * `criterion`, which no two tests may have in common.
 */
export function firstItem<Criterion>(
  tuple: MetadataNode | undefined,
  test: (item: Metadata, criterion: Criterion, module: Module) => boolean,
  criterion: Criterion,
  module: Module,
): Metadata | undefined {
  if (tuple?.kind !== "tuple") return undefined;
  const searches = searchesOf(module);
  const known = searches.get(tuple);
  if (known?.has(criterion)) return known.get(criterion);
  const items = tuple.operands;
  let index = 0;
  while (index < items.length && !test(items[index]!, criterion, module)) index++;
  const found = index < items.length ? items[index] : undefined;
  if (items.length >= longTuple) searches.set(tuple, (known ?? new Map()).set(criterion, found));
  return found;
}
