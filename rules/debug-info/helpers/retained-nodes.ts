import { nodeIdentities } from "../../../src/analysis/metadata/uniquing.js";
import type { Metadata, MetadataNode, NodeOperand } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";
import { aType } from "../../../src/llvm/debug/debug-nodes.js";
import { inRange } from "../../../src/llvm/version.js";
import { debugFeatures } from "../../../src/llvm/versions/debug-info.js";
import { outermostScope } from "./chains.js";
import { hasValidFields } from "./field-faults.js";
import { isInDoubt } from "./field-forms.js";
import { itemsOf, numberOf } from "./field-values.js";
import { scopeOfEntity } from "./local-entities.js";
import { firstItem } from "./tuple-search.js";

function isForeign(item: Metadata, subprogram: MetadataNode, module: Module): boolean {
  if (item.kind !== "node" || isInDoubt(item.node.kind, module.version)) return false;
  const scope = scopeOfEntity(item.node);
  const owner = scope && outermostScope(scope, module);
  if (owner === subprogram || (owner && isInDoubt(owner.kind, module.version))) return false;
  // LLVM's parser takes the types of other scopes out of a distinct subprogram's list.
  if (subprogram.distinct && aType.kinds.has(item.node.kind)) return false;
  // A variable or label with no subprogram at all has an error of its own.
  const mayBeNonLocal = item.node.kind !== "DILocalVariable" && item.node.kind !== "DILabel" && owner === scope;
  return (mayBeNonLocal || owner?.kind === "DISubprogram") && hasValidFields(item.node, module);
}

/** The first of a subprogram's `retainedNodes` that lies outside it, in versions that object to that. */
export function foreignRetainedNode(subprogram: MetadataNode, module: Module): NodeOperand | undefined {
  if (inRange(module.version, debugFeatures.foreignRetainedNodes)) return undefined;
  const item = firstItem(subprogram.fieldNode("retainedNodes"), isForeign, subprogram, module);
  return item?.kind === "node" ? item : undefined;
}

/** The first two different variables in a subprogram's `retainedNodes` that have one argument number. */
export function rivalArguments(subprogram: MetadataNode, module: Module): [NodeOperand, NodeOperand] | undefined {
  let byNumber: Map<number, NodeOperand> | undefined;
  for (const item of itemsOf(subprogram, "retainedNodes")) {
    if (item.kind !== "node" || item.node.kind !== "DILocalVariable") continue;
    const number = numberOf(item.node.field("arg"));
    if (number === 0) continue;
    const first = (byNumber ??= new Map()).get(number);
    if (!first) byNumber.set(number, item);
    else if (nodeIdentities(module).of(first.node) !== nodeIdentities(module).of(item.node)) return [first, item];
  }
  return undefined;
}
