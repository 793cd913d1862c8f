import type { DebugMarker } from "../../../src/analysis/metadata/debug-markers.js";
import type { RelatedSpan } from "../../../src/engine/finding.js";
import type { Metadata, MetadataNode } from "../../../src/ir/metadata.js";
import { formatText } from "../../../src/ir/names.js";
import type { Span } from "../../../src/source/span.js";

export function quoteText(text: string): string {
  return `\`${formatText(text)}\``;
}

export function quoteKind({ kind }: MetadataNode): string {
  return quoteText(`!${kind.trimEnd()}`);
}

/** "a tuple", "a `!DIFile`" */
export function describeNodeKind(node: MetadataNode): string {
  return node.kind === "tuple" ? "a tuple" : `a ${quoteKind(node)}`;
}

const operandNouns = {
  string: "a metadata string",
  text: "a string",
  value: "a typed value",
  null: "`null`",
  integer: "an integer",
  flags: "a union of flags",
  list: "a `{...}` list",
} as const;

export function describeOperandKind(operand: Metadata): string {
  if (operand.kind === "node") return describeNodeKind(operand.node);
  return operand.kind === "word" ? quoteText(operand.text) : operandNouns[operand.kind];
}

/** A node by its `name`, or else by its number. */
export function quoteNode(node: MetadataNode): string {
  const name = node.field("name");
  if (name?.kind === "text" && name.text !== "") return quoteText(name.text);
  return node.id >= 0 ? `\`!${node.id}\`` : describeNodeKind(node);
}

export function quoteMarker({ name, call }: DebugMarker): string {
  return call ? `this \`llvm.${name.replace("_", ".")}\` call` : `\`#${name}\``;
}

/** `line: 3` */
export function fieldSpan({ fieldStart, end }: Metadata): Span {
  return { start: fieldStart, end };
}

/** The `line` of `line: 3`. */
export function fieldNameSpan({ fieldStart, field }: Metadata): Span {
  return { start: fieldStart, end: fieldStart + field.length };
}

/** Where a numbered node is defined. One that is written in place needs no second span. */
export function definitionOf(subject: Metadata | MetadataNode): RelatedSpan[] {
  const node = "operands" in subject ? subject : subject.kind === "node" ? subject.node : undefined;
  return node && node.id >= 0 ? [{ span: node.kindSpan, message: `\`!${node.id}\` is defined here` }] : [];
}

export const addVersionFlag =
  'define a numbered node as `!{i32 2, !"Debug Info Version", i32 3}`, and list its number in `!llvm.module.flags`';
