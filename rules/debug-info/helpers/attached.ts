import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { becomesRecord, type DebugMarker, type MarkerRole } from "../../../src/analysis/metadata/debug-markers.js";
import { keepsDebugInfo } from "../../../src/analysis/metadata/debug-version.js";
import type { AttachmentSite } from "../../../src/engine/rule.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { findAttachment, type Attachment, type MetadataNode } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";

/** A function's first `!dbg`, which is the one that LLVM goes by. */
export function debugAttachmentOf({ attachments }: FunctionValue): Attachment | undefined {
  for (const attachment of attachments) if (attachment.name === "dbg") return attachment;
  return undefined;
}

/** By subprogram, the function definitions that it is attached to. */
export const subprogramOwners = defineModuleAnalysis((module): ReadonlyMap<MetadataNode, readonly FunctionValue[]> => {
  const owners = new Map<MetadataNode, FunctionValue[]>();
  for (const global of module.globals) {
    if (global.kind !== "function" || global.bodySpan === undefined) continue;
    const node = debugAttachmentOf(global)?.node;
    if (node?.kind !== "DISubprogram") continue;
    const earlier = owners.get(node);
    if (earlier) earlier.push(global);
    else owners.set(node, [global]);
  }
  return owners;
});

/** Whether the verifier sees an instruction's attachment: it is not stripped, replaced, or lost to a debug record. */
export function isKeptOnInstruction({ attachment, owner }: AttachmentSite, module: Module): boolean {
  return (
    owner.kind === "instruction" &&
    keepsDebugInfo(module) &&
    (owner.attachments.length === 1 || findAttachment(owner.attachments, attachment.name) === attachment) &&
    (owner.call === undefined || !becomesRecord(owner, module.version))
  );
}

/** A marker's first operand in that role, if it is a node of the right kind. */
export function markerNode({ form, operands }: DebugMarker, role: MarkerRole, kind: string): MetadataNode | undefined {
  const { roles } = form;
  for (let index = 0; index < roles.length; index++) {
    const operand = operands[index]!;
    if (roles[index] === role) return operand.kind === "node" && operand.node.kind === kind ? operand.node : undefined;
  }
  return undefined;
}
