import { isVerifiedNode } from "../../src/analysis/metadata/metadata-reach.js";
import type { Fix } from "../../src/engine/finding.js";
import { defineRule, when, type Report } from "../../src/engine/rule.js";
import type { Metadata, MetadataNode } from "../../src/ir/metadata.js";
import type { Module } from "../../src/ir/module.js";
import { makeFix, removeItems } from "../shared/removals.js";
import { fieldFaults, hasFieldFaults, type FieldFault } from "./helpers/field-faults.js";
import { typesOfField } from "./helpers/schema.js";
import { definitionOf, describeOperandKind, fieldSpan, quoteKind } from "./helpers/wording.js";

/** For a list whose first wrong item is one that later versions take: without it, the debugger only knows less. */
function withoutNewerItems(node: MetadataNode, list: Metadata, item: Metadata, { source }: Module): Fix | undefined {
  if (list.kind !== "node" || item.kind !== "node") return undefined;
  const { kind } = item.node;
  if (!typesOfField(node.kind, list.field).some(({ referent }) => referent?.items?.kinds.has(kind))) return undefined;
  const items = list.node.operands;
  const isNewer = (other: Metadata): boolean => other.kind === "node" && other.node.kind === kind;
  return makeFix(
    "hint-loss",
    `take each \`!${kind}\` out of the list`,
    removeItems(source, items, (index) => isNewer(items[index]!)),
  );
}

function reportFor(node: MetadataNode, fault: FieldFault, module: Module): Report | undefined {
  if (fault.problem === "unknown" || fault.problem === "repeated" || fault.problem === "value") return undefined;
  const { name, type } = fault.field;
  const subject = `the \`${name}\` of a ${quoteKind(node)}`;
  if (fault.problem === "missing") {
    return type.required ? undefined : { span: node.kindSpan, message: `${subject} cannot be left out` };
  }
  const { operand } = fault;
  if (fault.problem !== "item") {
    const message = `${subject} must be ${type.referent!.description}, not ${describeOperandKind(operand)}`;
    return { span: operand, message, related: definitionOf(operand) };
  }
  const { item } = fault;
  return {
    span: item,
    message: `each item in ${subject} must be ${type.referent!.items!.description}, not ${describeOperandKind(item)}`,
    related: [{ span: fieldSpan(operand), message: "the tuple is used here" }, ...definitionOf(item)],
    fix: withoutNewerItems(node, operand, item, module),
    cause: `item ${item.start}`,
  };
}

export const debugReference = defineRule({
  id: "debug-reference",
  summary: "each field of a debug info node refers to the right kind of node",
  node: {
    "*": when(hasFieldFaults, (node, { module, report }) => {
      for (const fault of fieldFaults(node, module)) {
        const finding = reportFor(node, fault, module);
        if (finding && isVerifiedNode(node, module)) report(finding);
      }
    }),
  },
});
