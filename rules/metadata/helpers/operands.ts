import { foldedInteger, isSymbolic } from "../../../src/analysis/values/folding.js";
import type { Metadata, MetadataNode, TextOperand } from "../../../src/ir/metadata.js";
import { formatText } from "../../../src/ir/names.js";
import { isInteger, type Type } from "../../../src/ir/types.js";
import type { Value } from "../../../src/ir/values.js";
import { quoteGlobal, quoteLocal, quoteType } from "../../../src/ir/wording.js";

/** The kind of type that each literal needs. */
const literalTypes: Partial<Record<Value["kind"], Type["kind"]>> = {
  integer: "integer",
  float: "float",
  null: "pointer",
  global: "pointer",
};

function isReadableValue(value: Value): boolean {
  if (value.kind === "local" || value.type.kind === "unknown" || value.type.kind === "metadata") return false;
  if (value.kind === "global" && (!value.target || value.target.kind === "unknown")) return false;
  if (value.kind === "integer" && value.isBoolean) return isInteger(value.type, 1);
  if (value.kind === "integer" && value.type.kind === "byte") return true;
  if (value.kind === "expression") return foldedInteger(value) !== undefined || isSymbolic(value);
  return (literalTypes[value.kind] ?? value.type.kind) === value.type.kind;
}

/** False if another rule reports the operand, or if we cannot tell what LLVM makes of it. */
export function isReadableOperand(operand: Metadata): boolean {
  if (operand.kind === "node") return operand.node.kind !== "unknown";
  return operand.kind !== "value" || isReadableValue(operand.value);
}

/**
 * A node's operands as LLVM's checks of tuples see them. Those checks take any kind of node, and a few debug nodes
 * happen to pass for short tuples. Undefined for the others.
 */
export function tupleOperands(node: MetadataNode): readonly Metadata[] | undefined {
  if (node.kind === "tuple") return node.operands;
  if (node.kind === "DIExpression" || node.kind === "DIAssignID") return [];
  return node.kind === "DIEnumerator" ? node.operands.filter(({ field }) => field === "name") : undefined;
}

/** Much cheaper than reading the string. */
export function isString(operand: Metadata | undefined): boolean {
  return operand?.kind === "string" || operand?.kind === "text";
}

export function stringOf(operand: Metadata | undefined): string | undefined {
  return isString(operand) ? (operand as TextOperand).text : undefined;
}

export function nodeOf(operand: Metadata | undefined): MetadataNode | undefined {
  return operand?.kind === "node" ? operand.node : undefined;
}

/** An integer constant, unsigned. */
export function integerOf(operand: Metadata | undefined): bigint | undefined {
  return operand?.kind === "value" ? foldedInteger(operand.value) : undefined;
}

/** The width of an operand of integer type; 0 for any other. */
export function integerWidthOf(operand: Metadata): number {
  return operand.kind === "value" && operand.value.type.kind === "integer" ? operand.value.type.bits : 0;
}

/** What a pointer constant points to, behind casts and offsets of zero. */
export function stripCasts(value: Value): Value {
  if (value.kind !== "expression") return value;
  const { opcode, operands } = value.operation;
  const keepsAddress =
    opcode === "getelementptr"
      ? operands.slice(1).every((index) => foldedInteger(index) === 0n)
      : opcode === "bitcast" || opcode === "addrspacecast";
  return keepsAddress ? stripCasts(operands[0]!) : value;
}

const longestQuote = 40;

export function quoteString(text: string): string {
  return `\`!"${formatText(text.slice(0, longestQuote))}${text.length > longestQuote ? "..." : ""}"\``;
}

export function describeNode({ kind, id }: MetadataNode): string {
  if (kind !== "tuple") return `a \`!${formatText(kind)}\``;
  return id < 0 ? "a tuple" : `the tuple \`!${id}\``;
}

export function describeOperand(operand: Metadata): string {
  const text = stringOf(operand);
  if (text !== undefined) return quoteString(text);
  if (operand.kind === "node") return describeNode(operand.node);
  if (operand.kind !== "value") return "`null`";
  const { value } = operand;
  if (value.kind === "global") return quoteGlobal(value);
  if (value.kind === "local") return quoteLocal(value);
  if (value.kind === "undef" || value.kind === "poison") return `\`${value.kind}\``;
  if (value.kind === "integer" && integerWidthOf(operand) <= 64)
    return `\`i${integerWidthOf(operand)} ${value.integer}\``;
  return `this ${quoteType(value.type)} constant`;
}
