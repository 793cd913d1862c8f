import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import type { Context, Report } from "../../../src/engine/rule.js";
import type { Metadata, MetadataNode } from "../../../src/ir/metadata.js";
import {
  describeNode,
  describeOperand,
  integerOf,
  integerWidthOf,
  isReadableOperand,
  isString,
  nodeOf,
  tupleOperands,
} from "./operands.js";
import { partitionPoint } from "../../../src/source/search.js";
import { anything, formHelp, integer, node, slotFault, string, type Shape, type Slot } from "./shapes.js";

// Type nodes come in two formats. In the usual one a type is `!{name, type, offset, ...}`, and a scalar is a struct
// with its parent at offset 0. In the sized one it is `!{parent, size, name, type, offset, size, ...}`.

/** A verdict: a report, or `unjudged` where a node is unreadable or LLVM looks no further. */
export type Outcome = Report | "unjudged" | undefined;

export function isRoot(type: MetadataNode): boolean {
  return (tupleOperands(type)?.length ?? Infinity) < 2;
}

export function isSizedType({ kind, operands }: MetadataNode): boolean {
  return kind === "tuple" && operands.length >= 3 && operands[0]!.kind === "node";
}

const scalarHelp = formHelp({ form: '!{!"NAME", !PARENT, i64 0}' });

/** Whether operands make a scalar type, leaving the parent's own form aside. */
function scalarFormOutcome(type: MetadataNode, operands: readonly Metadata[] | undefined): Outcome {
  if (type.kind === "unknown" || operands?.every(isReadableOperand) === false) return "unjudged";
  if (!operands) return { span: type.kindSpan, message: `${describeNode(type)} is no TBAA type`, help: scalarHelp };
  const fault = (operand: Metadata, expected: string): Report => {
    const message = `a scalar TBAA type needs ${expected} here, not ${describeOperand(operand)}`;
    return { span: operand, message, help: scalarHelp };
  };
  const [name, parent, offset] = operands;
  if (!name || !parent || operands.length > 3) {
    const message = `a scalar TBAA type takes 2 or 3 operands, but this has ${operands.length}`;
    return { span: type, message, help: scalarHelp };
  }
  if (!isString(name)) return fault(name, "a string");
  if (parent.kind === "null" && !offset) {
    // Early releases of clang wrote their root in this way.
    const edits = [{ start: name.end, end: parent.end, text: "" }];
    return {
      ...fault(parent, "its parent"),
      fix: { description: "make it a root, which has only a name", kind: "hint-loss", edits },
    };
  }
  if (parent.kind !== "node") return fault(parent, "its parent");
  return offset && integerOf(offset) !== 0n ? fault(offset, "the offset 0") : undefined;
}

const scalarOutcomes = defineModuleAnalysis(() => new Map<MetadataNode, Outcome>());

/** Whether a type and all its ancestors below the root are scalars. Each is looked at once. */
export function scalarOutcome(type: MetadataNode, { module }: Context): Outcome {
  const known = scalarOutcomes(module);
  const chain = new Set<MetadataNode>();
  let outcome: Outcome;
  for (let current = type; ;) {
    if (known.has(current)) {
      outcome = known.get(current);
      break;
    }
    chain.add(current);
    outcome = scalarFormOutcome(current, tupleOperands(current));
    if (outcome) break;
    current = nodeOf(current.operands[1])!;
    if (chain.has(current)) outcome = cycleFault([...chain].slice([...chain].indexOf(current)));
    if (outcome || isRoot(current)) break;
  }
  for (const link of chain) known.set(link, outcome);
  return outcome;
}

/** Reported at the first member in the file, wherever the cycle was entered. */
export function cycleFault(members: readonly MetadataNode[]): Report {
  const span = members.reduce((first, member) => (member.start < first.start ? member : first));
  return { span, message: "this TBAA type leads back to itself" };
}

export interface Field {
  readonly type: MetadataNode;
  readonly offset: bigint;
}

export interface Layout {
  /** By rising offset. */
  readonly fields: readonly Field[];
  /** The width of the offsets; 0 if none is written. */
  readonly bits: number;
}

export function isLayout(result: Layout | Outcome): result is Layout {
  return typeof result === "object" && "fields" in result;
}

/** Debug nodes that LLVM stores as two operands. */
const debugPairs = /^DI(LexicalBlock(File)?|GlobalVariableExpression|TemplateTypeParameter|Macro(File)?)$/;

interface Format extends Pick<Shape, "name" | "form"> {
  readonly head: readonly Slot[];
  readonly field: readonly Slot[];
}

const usualFormat: Format = {
  name: "a TBAA type",
  form: '!{!"NAME", !TYPE, i64 OFFSET, ...}',
  head: [string],
  field: [node, integer],
};

const sizedFormat: Format = {
  name: "a sized TBAA type",
  form: '!{!PARENT, i64 SIZE, !"NAME", !TYPE, i64 OFFSET, i64 SIZE, ...}',
  head: [anything, integer, anything],
  field: [node, integer, integer],
};

function readLayout(type: MetadataNode, format: Format, context: Context): Layout | NonNullable<Outcome> {
  const { head, field } = format;
  const operands = tupleOperands(type);
  // LLVM gives up on a faulty type of two operands without calling it an error.
  if (debugPairs.test(type.kind)) return "unjudged";
  if (!operands?.every(isReadableOperand)) return scalarFormOutcome(type, operands)!;
  if (operands.length === 2) {
    return scalarOutcome(type, context)
      ? "unjudged"
      : { fields: [{ type: nodeOf(operands[1])!, offset: 0n }], bits: 0 };
  }
  if ((operands.length - head.length) % field.length !== 0) {
    return { span: type, message: `the last field of ${format.name} is incomplete`, help: formHelp(format) };
  }
  for (const [index, operand] of operands.entries()) {
    const fault = slotFault(
      operand,
      head[index] ?? field[(index - head.length) % field.length]!,
      format,
      type,
      context,
    );
    if (fault) return fault;
  }
  const fields: Field[] = [];
  const firstOffset = operands[head.length + 1];
  const bits = firstOffset ? integerWidthOf(firstOffset) : 0;
  for (let index = head.length; index < operands.length; index += field.length) {
    const span = operands[index + 1]!;
    const offset = integerOf(span)!;
    if (integerWidthOf(span) !== bits) return { span, message: `this offset is not an \`i${bits}\` like the first` };
    if (offset < (fields.at(-1)?.offset ?? 0n))
      return { span, message: "this offset is below that of the field before" };
    fields.push({ type: nodeOf(operands[index])!, offset });
  }
  return { fields, bits };
}

const layouts = defineModuleAnalysis(() => new Map<Format, Map<MetadataNode, Layout | NonNullable<Outcome>>>());

export function tbaaLayoutOf(type: MetadataNode, isSized: boolean, context: Context): Layout | NonNullable<Outcome> {
  const format = isSized ? sizedFormat : usualFormat;
  const byFormat = layouts(context.module);
  let known = byFormat.get(format);
  if (!known) byFormat.set(format, (known = new Map()));
  let layout = known.get(type);
  if (!layout) known.set(type, (layout = readLayout(type, format, context)));
  return layout;
}

/** The last field that starts at or before an offset. */
export function fieldAt({ fields }: Layout, offset: bigint): Field | undefined {
  return fields[partitionPoint(fields, (field) => field.offset <= offset) - 1];
}
