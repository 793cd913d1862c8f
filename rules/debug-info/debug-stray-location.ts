import { losesAttachments } from "../../src/analysis/calls/call-attributes.js";
import { isDebugCall } from "../../src/analysis/metadata/debug-markers.js";
import { forbidsLocations } from "../../src/analysis/metadata/metadata-reach.js";
import { NodeSet } from "../../src/analysis/metadata/node-set.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { defineRunState } from "../../src/engine/run-state.js";
import type { Metadata, MetadataNode } from "../../src/ir/metadata.js";
import { hasValidFields } from "./helpers/field-faults.js";
import { definitionOf } from "./helpers/wording.js";

function checkOperands(holder: MetadataNode, operands: readonly Metadata[], context: Context): void {
  for (const operand of operands) {
    if (operand.kind === "list") checkOperands(holder, operand.items, context);
    if (operand.kind !== "node" || operand.node.kind !== "DILocation") continue;
    if (!hasValidFields(holder, context.module) || !forbidsLocations(holder, context.module)) return;
    return context.report({
      span: operand,
      message: "this node may not refer to a `!DILocation`",
      related: definitionOf(operand),
      notes: ["only `!dbg`, `!llvm.loop` and named metadata may lead to a node that holds a location"],
    });
  }
}

/** Inlined locations and loop metadata hold locations all the time; they are looked at only if something else uses them. */
function usuallyHoldsLocations(node: MetadataNode): boolean {
  if (node.kind !== "tuple") return node.kind === "DILocation";
  const [first] = node.operands;
  return first?.kind === "node" ? first.node === node : first?.kind === "string" && first.text.startsWith("llvm.loop.");
}

const exploredNodes = defineRunState(() => new NodeSet());

/** Looks at the usual holders of locations among the tuples and locations that a use leads to. */
function explore(root: MetadataNode, context: Context): void {
  const explored = exploredNodes(context);
  if (explored.has(root)) return;
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (explored.has(node) || (node.kind !== "tuple" && node.kind !== "DILocation")) continue;
    explored.add(node);
    const { operands } = node;
    if (usuallyHoldsLocations(node)) checkOperands(node, operands, context);
    for (const operand of operands) if (operand.kind === "node") pending.push(operand.node);
  }
}

export const debugStrayLocation = defineRule({
  id: "debug-stray-location",
  summary: "a node that holds a `!DILocation` is used only by `!dbg`, `!llvm.loop` or named metadata",
  node: {
    "*"(node, context) {
      if (!usuallyHoldsLocations(node)) checkOperands(node, node.operands, context);
    },
  },
  attachment: {
    "*"({ attachment: { name, node }, owner }, context) {
      if (name === "dbg") return;
      if (owner.kind === "instruction" && (name === "llvm.loop" || losesAttachments(context.module, owner))) return;
      explore(node, context);
    },
  },
  intrinsic: {
    "*"(instruction, context) {
      for (const argument of instruction.call.args) {
        if (argument.kind !== "metadata" || argument.metadata.kind !== "node") continue;
        if (!isDebugCall(instruction, context.version)) explore(argument.metadata.node, context);
      }
    },
  },
});
