import { debugMarkers } from "../../src/analysis/metadata/debug-markers.js";
import { keepsDebugInfo } from "../../src/analysis/metadata/debug-version.js";
import { isOptimizedModule } from "../../src/analysis/producer.js";
import { likelyLayout } from "../../src/analysis/types/likely-layout.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import type { Module } from "../../src/ir/module.js";
import type { TypeUse } from "../../src/ir/types.js";
import { definingInstruction } from "../../src/ir/values.js";
import { count, quoteType } from "../../src/ir/wording.js";
import { replace } from "../../src/source/edits.js";
import { markerNode } from "./helpers/attached.js";
import { sizedType } from "./helpers/chains.js";
import { hasValidFields, reportVerified } from "./helpers/field-faults.js";
import { constantOf, flagsOf, hasDebugFlag, itemsOf, tagOf } from "./helpers/field-values.js";
import { fieldSpan, quoteNode } from "./helpers/wording.js";

const inBits = "sizes and offsets in debug info are in bits";

function sizeOf(node: MetadataNode | undefined): number {
  return constantOf(node?.field("size"));
}

function memberFault(member: MetadataNode, owner: MetadataNode, room: number, module: Module): Report | undefined {
  const written = member.field("offset");
  const [offset, size] = [constantOf(written), sizeOf(member)];
  const isOutside = size > 0 && offset + size > room;
  if (!isOutside && offset % 8 === 0) return undefined;
  if (tagOf(member) !== "DW_TAG_member" || hasDebugFlag(flagsOf(member), "DIFlagStaticMember")) return undefined;
  const span = fieldSpan(written ?? member.field("size")!);
  if (isOutside) {
    return {
      span,
      message: `the member ${quoteNode(member)} ends at bit ${offset + size}, but ${quoteNode(owner)} has ${count(room, "bit")}`,
      related: [{ span: fieldSpan(owner.field("size")!), message: "its size is given here" }],
      help: `take the offset and both sizes from the data layout; ${inBits}`,
    };
  }
  const base = member.fieldNode("baseType");
  const isWhole = size > 0 && size % 8 === 0 && size === sizeOf(base && sizedType(base, module));
  if (!isWhole || hasDebugFlag(flagsOf(member), "DIFlagBitField")) return undefined;
  return {
    span,
    message: `the member ${quoteNode(member)} starts at bit ${offset}, in the middle of a byte, but is no bit field`,
    help: `write \`offset: ${offset * 8}\` if you meant bytes; ${inBits}`,
    guess: { word: String(offset), becomes: String(offset * 8) },
  };
}

function checkMembers(owner: MetadataNode, context: Context): void {
  const room = sizeOf(owner);
  if (room <= 0 || !keepsDebugInfo(context.module)) return;
  for (const item of itemsOf(owner, "elements")) {
    if (item.kind !== "node" || item.node.kind !== "DIDerivedType") continue;
    const fault = memberFault(item.node, owner, room, context.module);
    // One wrong size or unit shifts every member after it.
    if (fault && hasValidFields(item.node, context.module)) return reportVerified(owner, context, fault);
  }
}

/** Compares a variable's type with the memory that holds the whole of it. */
function storageFault(variable: MetadataNode, storage: TypeUse, module: Module): Report | undefined {
  const declared = variable.fieldNode("type");
  const type = declared && sizedType(declared, module);
  const [bits, bytes] = [sizeOf(type), likelyLayout(module).allocSize(storage.type)];
  if (!type || bits <= 0 || !bytes) return undefined;
  const { kind } = storage.type;
  const countsBytes =
    type.kind === "DIBasicType" && bits === bytes && (kind === "float" || (bits === 4 && kind === "integer"));
  if ((bits <= bytes * 8 && !countsBytes) || !hasValidFields(variable, module) || !hasValidFields(type, module)) {
    return undefined;
  }
  return {
    span: storage,
    message: `this ${quoteType(storage.type)} has ${bytes * 8} bits, but the debug type of ${quoteNode(variable)} has ${bits}`,
    related: [{ span: fieldSpan(type.field("size")!), message: "the debugger goes by this size" }],
    help: countsBytes
      ? `write \`size: ${bytes * 8}\`; ${inBits}`
      : "give the variable the debug type of what is stored here",
    guess: countsBytes ? [replace(type.field("size")!, String(bytes * 8))] : undefined,
    group: String(type.start),
  };
}

export const debugLayout = defineRule({
  id: "debug-layout",
  summary: "the sizes and offsets of debug types fit each other and the memory that they describe",
  level: "warn",
  node: { DICompositeType: checkMembers },
  global(global, { module, report }) {
    if (global.kind !== "variable" || !global.initializer) return;
    for (const { name, node } of global.attachments) {
      const variable = name === "dbg" && node.kind === "DIGlobalVariableExpression" && node.fieldNode("var");
      if (!variable || node.fieldNode("expr")?.operands.length !== 0) continue;
      const fault = storageFault(variable, global.statedType, module);
      if (fault && keepsDebugInfo(module) && !isOptimizedModule(module)) report(fault);
    }
  },
  body(body, { module, report }) {
    // The optimizer may shrink a slot to the part that is used.
    if (!keepsDebugInfo(module) || isOptimizedModule(module)) return;
    for (const marker of debugMarkers(body, module)) {
      const [address] = marker.operands;
      const slot = marker.name === "dbg_declare" && address?.kind === "value" && definingInstruction(address.value);
      if (!slot || slot.opcode !== "alloca" || slot.operands.length > 0 || slot.damaged) continue;
      const variable = markerNode(marker, "variable", "DILocalVariable");
      if (!variable || markerNode(marker, "expression", "DIExpression")?.operands.length !== 0) continue;
      const fault = storageFault(variable, slot.statedType!, module);
      if (fault) report(fault);
    }
  },
});
