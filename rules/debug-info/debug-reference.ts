import { isVerifiedNode } from "../../src/analysis/metadata/metadata-reach.js";
import { defineRule, when, type Report } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import type { Module } from "../../src/ir/module.js";
import { fieldFaults, hasFieldFaults, type FieldFault } from "./helpers/field-faults.js";
import { isRetainedLater, movingToUnits } from "./helpers/local-entities.js";
import { typesOfField } from "./helpers/schema.js";
import { definitionOf, describeOperandKind, fieldSpan, quoteKind } from "./helpers/wording.js";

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
  const finding = {
    span: item,
    message: `each item in ${subject} must be ${type.referent!.items!.description}, not ${describeOperandKind(item)}`,
    related: [{ span: fieldSpan(operand), message: "the tuple is used here" }, ...definitionOf(item)],
    cause: `item ${item.start}`,
  };
  if (name !== "retainedNodes" || item.kind !== "node" || !isRetainedLater(item, module)) return finding;
  const { since } = typesOfField(node.kind, name).find((later) =>
    later.referent!.items!.kinds.has(item.node.kind),
  )!.versions;
  return { ...finding, acceptedBy: { since: since! }, fix: movingToUnits(module), cause: "retained too early" };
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
