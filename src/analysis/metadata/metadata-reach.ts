import type { Body } from "../../ir/functions.js";
import type { GlobalValue } from "../../ir/globals.js";
import type { Instruction } from "../../ir/instructions.js";
import { type Attachment, type Metadata, type MetadataNode } from "../../ir/metadata.js";
import type { Module } from "../../ir/module.js";
import { inRange } from "../../llvm/version.js";
import { debugFeatures } from "../../llvm/versions/debug-info.js";
import { defineModuleAnalysis } from "../analysis.js";
import { becomesRecord, debugMarkers, isDebugCall, isLiveAssignId, type DebugMarker } from "./debug-markers.js";
import { keepsDebugInfo } from "./debug-version.js";
import { resolveCallee } from "../intrinsics/resolve.js";

/**
 * Follows metadata from its uses in the order of LLVM's verifier, which looks at each node once. Nodes go by their
 * position, because those written inside a body are made anew each time it is parsed.
 */
class Reach {
  /** Whether the use through which a node is first reached lets it hold a `DILocation`. */
  readonly mayHoldLocations = new Map<number, boolean>();
  readonly checkedWithoutOperands = new Set<number>();
  private readonly keepsDebugInfo: boolean;

  constructor(private readonly module: Module) {
    this.keepsDebugInfo = keepsDebugInfo(module);
    for (const global of module.globals) {
      if (global.kind !== "function") continue;
      for (const { name, node } of global.attachments) {
        if (name !== "dbg" || this.keepsDebugInfo) this.follow(node, name === "dbg" || !global.bodySpan);
      }
      if (global.bodySpan) this.visitBody(module.parseBody(global));
    }
    for (const global of module.globals) this.visitGlobal(global);
    for (const { name, operands } of module.namedMetadata) {
      if (!this.keepsDebugInfo && (name.startsWith("llvm.dbg.") || name === "llvm.gcov")) continue;
      for (const { node } of operands) this.follow(node, true);
    }
  }

  private visitGlobal({ kind, attachments }: GlobalValue): void {
    for (const { name, node } of attachments) {
      if (kind === "ifunc") this.follow(node, false);
      if (kind !== "variable" || name !== "dbg" || !this.keepsDebugInfo) continue;
      if (node.kind !== "DIGlobalVariableExpression") continue;
      for (const part of [node, node.fieldNode("var"), node.fieldNode("expr")])
        if (part) this.checkedWithoutOperands.add(part.start);
    }
  }

  private visitBody(body: Body): void {
    const markers = debugMarkers(body, this.module);
    let next = 0;
    for (const block of body.blocks) {
      for (const instruction of block.instructions) {
        while (next < markers.length && markers[next]!.start < instruction.end) this.visitMarker(markers[next++]!);
        if (!isDebugCall(instruction, this.module.version)) this.visitInstruction(instruction);
      }
    }
  }

  private visitMarker({ form, operands, location, call }: DebugMarker): void {
    if (call && !becomesRecord(call, this.module.version)) return this.visitInstruction(call);
    form.roles.forEach((role, index) => {
      const operand = operands[index]!;
      const isFollowed = role === "variable" || role === "expression" || role === "assignment ID";
      if (isFollowed && operand.kind === "node") this.follow(operand.node, false);
    });
    if (location?.node.kind === "DILocation") this.follow(location.node, true);
  }

  private visitInstruction({ call, attachments }: Instruction): void {
    if (call && (resolveCallee(this.module, call)?.status ?? "unknown") !== "unknown") {
      for (const argument of call.args) {
        if (argument.kind === "metadata" && argument.metadata.kind === "node")
          this.follow(argument.metadata.node, false);
      }
    }
    // Of two attachments with one name, an instruction keeps the last.
    for (const attachment of new Map(attachments.map((written) => [written.name, written])).values()) {
      if (this.isStripped(attachment)) continue;
      const isLoop = attachment.name === "llvm.loop";
      this.follow(attachment.node, isLoop || attachment.name === "dbg", isLoop && !this.keepsDebugInfo);
    }
  }

  private isStripped(attachment: Attachment): boolean {
    const { name } = attachment;
    if (name === "DIAssignID" && inRange(this.module.version, debugFeatures.assignmentTracking)) {
      return !this.keepsDebugInfo || !isLiveAssignId(attachment);
    }
    return !this.keepsDebugInfo && (name === "dbg" || name === "heapallocsite");
  }

  private follow(root: MetadataNode, mayHoldLocations: boolean, skipsLocations = false): void {
    const pending: MetadataNode[] = [];
    const enter = (node: MetadataNode): void => {
      if (node.kind === "unknown" || this.mayHoldLocations.has(node.start)) return;
      if (skipsLocations && node.kind === "DILocation" && node !== root) return;
      this.mayHoldLocations.set(node.start, mayHoldLocations);
      pending.push(node);
    };
    const enterAll = (operands: readonly Metadata[]): void => {
      for (const operand of operands) {
        if (operand.kind === "node") enter(operand.node);
        else if (operand.kind === "list") enterAll(operand.items);
      }
    };
    enter(root);
    for (let node = pending.pop(); node; node = pending.pop()) enterAll(node.operands);
  }
}

const reachOf = defineModuleAnalysis((module) => new Reach(module));

/**
 * Whether LLVM's verifier looks at a node: something uses it, and the use is not stripped with the debug info. The
 * first call parses every body again, so ask only when there is something to report.
 */
export function isVerifiedNode(node: MetadataNode, module: Module): boolean {
  const reach = reachOf(module);
  return reach.mayHoldLocations.has(node.start) || reach.checkedWithoutOperands.has(node.start);
}

/** Whether the verifier reaches a node through a use that allows no `DILocation` below it. As costly as `isVerifiedNode`. */
export function forbidsLocations(node: MetadataNode, module: Module): boolean {
  return reachOf(module).mayHoldLocations.get(node.start) === false;
}
