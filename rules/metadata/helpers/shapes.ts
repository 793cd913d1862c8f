import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { NodeSet } from "../../../src/analysis/metadata/node-set.js";
import type { Context, Report } from "../../../src/engine/rule.js";
import type { Metadata, MetadataNode, NodeOperand } from "../../../src/ir/metadata.js";
import { count } from "../../../src/ir/wording.js";
import { llvmVersions, type VersionRange } from "../../../src/llvm/version.js";
import {
  describeNode,
  describeOperand,
  integerOf,
  integerWidthOf,
  isReadableOperand,
  isString,
  stringOf,
  tupleOperands,
} from "./operands.js";

/** A node where it is used. */
export type NodeUse = Pick<NodeOperand, "node" | "start" | "end">;

/** What one operand of a tuple must be. */
export interface Slot {
  readonly expected: string;
  readonly accepts: (operand: Metadata, tuple: MetadataNode, context: Context) => boolean;
  /** What it must look like if it is a node. */
  readonly shape?: Shape;
  /** The versions that take an operand which this one refuses. */
  readonly acceptedBy?: (operand: Metadata) => VersionRange | undefined;
}

/** What a tuple must look like. Shapes nest to a fixed depth, so checking one never follows a long chain. */
export interface Shape {
  /** The subject of a message: "an alias scope". */
  readonly name: string;
  /** An example, for `help`. */
  readonly form: string;
  readonly required?: readonly Slot[];
  readonly optional?: readonly Slot[];
  /** For any number of further operands. */
  readonly rest?: Slot;
  /** Runs once each operand fits its slot. */
  readonly finally?: (operands: readonly Metadata[], tuple: MetadataNode, context: Context) => Report | undefined;
}

export const anything: Slot = { expected: "an operand", accepts: () => true };
export const string: Slot = { expected: "a string", accepts: isString };
export const integer: Slot = { expected: "an integer", accepts: (operand) => integerOf(operand) !== undefined };
export const node: Slot = { expected: "a node", accepts: ({ kind }) => kind === "node" };

export function integerSlot(expected: string, accepts: (value: bigint, bits: number) => boolean): Slot {
  return {
    expected,
    accepts(operand) {
      const value = integerOf(operand);
      return value !== undefined && accepts(value, integerWidthOf(operand));
    },
  };
}

export function stringSlot(expected: string, accepts: (text: string) => boolean): Slot {
  return {
    expected,
    accepts(operand) {
      const text = stringOf(operand);
      return text !== undefined && accepts(text);
    },
  };
}

export function nested(shape: Shape): Slot {
  return { ...node, expected: shape.name, shape };
}

export function oneOrMore(slot: Slot): Pick<Shape, "required" | "rest"> {
  return { required: [slot], rest: slot };
}

/** The versions that came before a check. */
export function before({ since }: VersionRange): VersionRange | undefined {
  const until = since && llvmVersions[llvmVersions.indexOf(since) - 1];
  return until && { until };
}

export function formHelp({ form }: Pick<Shape, "form">): string {
  return `the form is \`${form}\``;
}

export function slotFault(
  operand: Metadata,
  slot: Slot,
  shape: Pick<Shape, "name" | "form">,
  tuple: MetadataNode,
  context: Context,
): Report | undefined {
  if (slot.accepts(operand, tuple, context)) {
    return slot.shape && operand.kind === "node" ? shapeFault(operand, slot.shape, context) : undefined;
  }
  return {
    span: operand,
    message: `${shape.name} needs ${slot.expected} here, not ${describeOperand(operand)}`,
    help: formHelp(shape),
    acceptedBy: slot.acceptedBy?.(operand),
  };
}

function arityFault(tuple: MetadataNode, found: number, shape: Shape): Report | undefined {
  const least = shape.required?.length ?? 0;
  const most = shape.rest ? Infinity : least + (shape.optional?.length ?? 0);
  if (found >= least && found <= most) return undefined;
  const bound = least === most ? "" : found < least ? "at least " : "at most ";
  const wanted = most === 0 ? "no operands" : bound + count(found < least ? least : most, "operand");
  return { span: tuple, message: `${shape.name} takes ${wanted}, but this has ${found}`, help: formHelp(shape) };
}

function contentFault(
  tuple: MetadataNode,
  operands: readonly Metadata[],
  shape: Shape,
  context: Context,
): Report | undefined {
  if (!operands.every(isReadableOperand)) return undefined;
  const slots = [...(shape.required ?? []), ...(shape.optional ?? [])];
  let fault = arityFault(tuple, operands.length, shape);
  for (let index = 0; !fault && index < operands.length; index++) {
    fault = slotFault(operands[index]!, slots[index] ?? shape.rest!, shape, tuple, context);
  }
  return fault ?? shape.finally?.(operands, tuple, context);
}

interface Verdicts {
  readonly fitting: NodeSet;
  readonly faults: Map<MetadataNode, Report>;
}

const verdictsByShape = defineModuleAnalysis(() => new Map<Shape, Verdicts>());

/** The first way in which a node departs from a shape. Each numbered node is judged once. */
export function shapeFault(use: NodeUse, shape: Shape, context: Context): Report | undefined {
  const tuple = use.node;
  const byShape = verdictsByShape(context.module);
  let verdicts = byShape.get(shape);
  if (!verdicts) byShape.set(shape, (verdicts = { fitting: new NodeSet(), faults: new Map() }));
  if (verdicts.fitting.has(tuple) || tuple.kind === "unknown") return undefined;
  if (verdicts.faults.has(tuple)) return verdicts.faults.get(tuple);
  const operands = tupleOperands(tuple);
  if (!operands) {
    return { span: use, message: `${shape.name} must be a tuple, not ${describeNode(tuple)}`, help: formHelp(shape) };
  }
  const fault = contentFault(tuple, operands, shape, context);
  if (!fault) verdicts.fitting.add(tuple);
  else if (tuple.id >= 0) verdicts.faults.set(tuple, fault);
  return fault;
}

/** Reports a fault in a node once, however often the node is used, and points to the first use. */
export function reportAtUse(fault: Report | undefined, use: NodeUse, { report }: Context): void {
  if (!fault) return;
  const isApart = fault.span.start < use.start || fault.span.start >= use.end;
  const related = [...(isApart ? [{ span: use, message: "used from here" }] : []), ...(fault.related ?? [])];
  report({ ...fault, related, cause: `${fault.span.start}` });
}

export function checkShape(use: NodeUse, shape: Shape, context: Context): void {
  reportAtUse(shapeFault(use, shape, context), use, context);
}
