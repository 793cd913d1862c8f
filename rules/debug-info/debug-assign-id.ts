import {
  debugMarkers,
  isDebugCall,
  isLiveAssignId,
  type DebugMarker,
} from "../../src/analysis/metadata/debug-markers.js";
import { keepsDebugInfo } from "../../src/analysis/metadata/debug-version.js";
import { makeFix } from "../../src/engine/finding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { intrinsicName, opcodeSpan, type Instruction } from "../../src/ir/instructions.js";
import type { Metadata } from "../../src/ir/metadata.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { removeWithComma } from "../../src/source/list-edits.js";
import { findAssignment } from "./helpers/assign-id-sites.js";
import { isKeptOnInstruction } from "./helpers/attached.js";
import { quoteMarker } from "./helpers/wording.js";

const plainMemoryIntrinsic = /^llvm\.mem(cpy|move|set)\.(?!element\.)/;

function classify(owner: Instruction, { has }: Context): "assigns" | "intrinsic" | "other" {
  if (owner.opcode === "store" || owner.opcode === "alloca") return "assigns";
  const name = owner.opcode === "call" ? intrinsicName(owner.call!) : undefined;
  if (name === undefined) return "other";
  return has(debugFeatures.assignIdOnAnyIntrinsic) || plainMemoryIntrinsic.test(name) ? "assigns" : "intrinsic";
}

function checkOtherUse(operand: Metadata, { module, report }: Context): void {
  if (operand.kind !== "node" || operand.node.kind !== "DIAssignID") return;
  const assignment = findAssignment(operand.node, module);
  if (assignment === undefined) return;
  report({
    span: operand,
    message: "only `#dbg_assign` and `llvm.dbg.assign` can use the ID of an assignment",
    related: [{ span: assignment, message: "it is attached here" }],
  });
}

function checkMarker(marker: DebugMarker, context: Context): void {
  if (marker.name === "dbg_label") return;
  if (marker.name !== "dbg_assign") return checkOtherUse(marker.operands[0]!, context);
  const id = marker.operands[marker.form.roles.indexOf("assignment ID")]!;
  const isId = id.kind === "node" && id.node.kind === "DIAssignID";
  const foreign = isId ? findAssignment(id.node, context.module, context.body) : undefined;
  if (foreign === undefined) return;
  context.report({
    span: id,
    message: `${quoteMarker(marker)} is linked to an instruction in another function`,
    related: [{ span: foreign, message: "the same ID is attached here" }],
    help: "give each function IDs of its own",
  });
}

function isTracking({ module, has }: Context): boolean {
  return keepsDebugInfo(module) && has(debugFeatures.assignmentTracking);
}

export const debugAssignId = defineRule({
  id: "debug-assign-id",
  summary: "a `!DIAssignID` links an instruction that assigns to `#dbg_assign` records of the same function",
  attachment: {
    DIAssignID(site, context) {
      const { attachment, owner } = site;
      if (owner.kind !== "instruction" || !isTracking(context) || !isKeptOnInstruction(site, context.module)) return;
      const verdict = classify(owner, context);
      if (verdict === "assigns" || !isLiveAssignId(attachment)) return;
      const removal = verdict === "intrinsic" ? removeWithComma(context.module.source, attachment) : undefined;
      context.report({
        span: attachment,
        message: "`!DIAssignID` is only for `store`, `alloca` and calls of memory intrinsics",
        related: [{ span: opcodeSpan(owner), message: `it is attached to this \`${owner.opcode}\`` }],
        acceptedBy: verdict === "intrinsic" ? debugFeatures.assignIdOnAnyIntrinsic : undefined,
        fix: makeFix("hint-loss", "leave the attachment out", removal),
      });
    },
  },
  body(body, context) {
    if (isTracking(context)) for (const marker of debugMarkers(body, context.module)) checkMarker(marker, context);
  },
  intrinsic: {
    "*"(instruction, context) {
      if (!isTracking(context) || isDebugCall(instruction, context.version)) return;
      for (const argument of instruction.call.args)
        if (argument.kind === "metadata") checkOtherUse(argument.metadata, context);
    },
  },
});
