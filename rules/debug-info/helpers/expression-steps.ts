import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import type { Metadata, MetadataNode } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";
import { fieldType, unsignedRange } from "../../../src/llvm/debug/debug-fields.js";
import { expressionOperations, type ExpressionOperation } from "../../../src/llvm/debug/debug-operations.js";
import { wordFamilies } from "../../../src/llvm/debug/debug-words.js";
import type { Span } from "../../../src/source/span.js";
import { misfit } from "./field-forms.js";
import { numberOf } from "./field-values.js";

/** An operation of a `!DIExpression` with its arguments. */
export interface Step extends Span {
  /** Undefined for a number that is no DWARF operation. */
  readonly name: string | undefined;
  readonly operation: ExpressionOperation | undefined;
  /** Too few if the expression ends early. */
  readonly args: readonly number[];
}

const operationElement = fieldType({ words: wordFamilies.operation, integers: unsignedRange(64) });
const encodingElement = fieldType({ words: wordFamilies.encoding });

export function elementType(element: Metadata): typeof operationElement {
  return element.kind === "word" && element.text.startsWith("DW_ATE_") ? encodingElement : operationElement;
}

export function isReadable(element: Metadata, module: Module): boolean {
  return element.field === "" && misfit(element, elementType(element), module) === undefined;
}

function valueOf(element: Metadata): number {
  return numberOf(element, elementType(element).words);
}

const noSteps: readonly Step[] = [];

function nameOf(element: Metadata): string | undefined {
  const isNamed = element.kind === "word" && elementType(element) === operationElement;
  return isNamed ? element.text : wordFamilies.operation.nameOf(valueOf(element));
}

/** Whether the element at an index, counted from the end if negative, reads as an operation. Cheaper than `stepsOf`. */
export function hasElement({ operands }: MetadataNode, index: number, operation: string): boolean {
  const element = operands.at(index);
  return element !== undefined && (element.kind === "word" ? element.text : nameOf(element)) === operation;
}

function decode(elements: readonly Metadata[], module: Module): readonly Step[] {
  if (!elements.every((element) => isReadable(element, module))) return noSteps;
  const steps: Step[] = [];
  for (let index = 0; index < elements.length;) {
    const head = elements[index++]!;
    const name = nameOf(head);
    const operation = name === undefined ? undefined : expressionOperations.get(name);
    const args = elements.slice(index, (index += operation?.arity ?? 0));
    steps.push({ start: head.start, end: (args.at(-1) ?? head).end, name, operation, args: args.map(valueOf) });
  }
  return steps;
}

const numberedSteps = defineModuleAnalysis(() => new Map<MetadataNode, readonly Step[]>());

/** The operations of a `!DIExpression`; none if the parser would not take its elements. */
export function stepsOf(expression: MetadataNode, module: Module): readonly Step[] {
  const known = expression.id < 0 ? undefined : numberedSteps(module).get(expression);
  if (known) return known;
  const elements = expression.operands;
  const steps = elements.length === 0 ? noSteps : decode(elements, module);
  if (expression.id >= 0) numberedSteps(module).set(expression, steps);
  return steps;
}

/** The position of the first operation that does more than name the expression's only value. */
export function firstRealStep(steps: readonly Step[]): number {
  return steps[0]?.name === "DW_OP_LLVM_arg" && steps[0].args[0] === 0 ? 1 : 0;
}
