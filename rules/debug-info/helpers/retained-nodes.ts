import type { Metadata, MetadataNode, NodeOperand } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";
import { inRange } from "../../../src/llvm/version.js";
import { debugFeatures } from "../../../src/llvm/versions/debug-info.js";
import { outermostScope } from "./chains.js";
import { hasValidFields } from "./field-faults.js";
import { isInDoubt } from "./field-forms.js";
import { firstItem } from "./tuple-search.js";

function isForeign(item: Metadata, subprogram: MetadataNode, module: Module): boolean {
  if (item.kind !== "node" || isInDoubt(item.node.kind, module.version)) return false;
  const scope = item.node.fieldNode("scope");
  const owner = scope && outermostScope(scope, module);
  if (owner === subprogram || (owner && isInDoubt(owner.kind, module.version))) return false;
  // A variable or label with no subprogram at all has an error of its own.
  const mayBeNonLocal = item.node.kind === "DIImportedEntity" && owner === scope;
  return (mayBeNonLocal || owner?.kind === "DISubprogram") && hasValidFields(item.node, module);
}

/** The first of a subprogram's `retainedNodes` that lies outside it, in versions that object to that. */
export function foreignRetainedNode(subprogram: MetadataNode, module: Module): NodeOperand | undefined {
  if (inRange(module.version, debugFeatures.foreignRetainedNodes)) return undefined;
  const item = firstItem(subprogram.fieldNode("retainedNodes"), isForeign, subprogram, module);
  return item?.kind === "node" ? item : undefined;
}
