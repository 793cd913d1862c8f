import type { Metadata, MetadataNode, NodeOperand } from "../../ir/metadata.js";
import type { Module } from "../../ir/module.js";
import { defineModuleAnalysis } from "../analysis.js";

/** `!{i32 2, !"Debug Info Version", i32 3}`. The behaviour and the value are as written, and may be anything. */
export interface ModuleFlag {
  readonly node: MetadataNode;
  /** Where `!llvm.module.flags` lists it. */
  readonly entry: NodeOperand;
  readonly behavior: Metadata;
  readonly key: string;
  readonly value: Metadata;
}

/** The entries of all lists of one name, joined as LLVM joins them. */
export function namedEntries(module: Module, name: string): NodeOperand[] {
  const entries: NodeOperand[] = [];
  for (const list of module.namedMetadata)
    if (list.name === name) for (const entry of list.operands) entries.push(entry);
  return entries;
}

/** The entries of `!llvm.module.flags` that have a key and a value, in written order. */
export const moduleFlags = defineModuleAnalysis((module): readonly ModuleFlag[] =>
  namedEntries(module, "llvm.module.flags").flatMap((entry) => {
    const { node } = entry;
    const [behavior, key, value] = node.kind === "tuple" ? node.operands : [];
    return behavior && value && key?.kind === "string" ? [{ node, entry, behavior, key: key.text, value }] : [];
  }),
);

const flagsByKey = defineModuleAnalysis((module) => {
  const flags = new Map<string, ModuleFlag>();
  for (const flag of moduleFlags(module)) if (!flags.has(flag.key)) flags.set(flag.key, flag);
  return flags;
});

/** The first flag with that key. */
export function findModuleFlag(module: Module, key: string): ModuleFlag | undefined {
  return flagsByKey(module).get(key);
}
