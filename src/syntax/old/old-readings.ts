// Three old forms have the shape of something that means another thing today: a call whose type is a pointer to a
// function, the result of a `cmpxchg`, and a label of digits. A body is first read in today's way, and again if its
// uses show the old one.
import { definitionSpan, type Body } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import { localRefs } from "../../ir/local-refs.js";
import type { OldForm } from "../../ir/old-forms.js";
import type { FunctionType, Type } from "../../ir/types.js";
import type { LocalDefinition, LocalRef, Value } from "../../ir/values.js";
import { sliceText, type Span } from "../../source/span.js";
import type { BuildState } from "../build/builders.js";
import { ownerAt } from "../faults/damage.js";
import { none } from "../lists.js";
import type { PointerCall } from "../parse-state.js";

type UsedTypes = ReadonlyMap<LocalDefinition, ReadonlySet<Type>>;

function instructionsOf(body: Body): Instruction[] {
  return body.blocks.flatMap(({ instructions }) => instructions);
}

function usedTypesIn(body: Body): UsedTypes {
  const used = new Map<LocalDefinition, Set<Type>>();
  for (const [{ target, type }] of localRefs(body)) {
    if (target) used.set(target, (used.get(target) ?? new Set<Type>()).add(type));
  }
  return used;
}

/** The type that a callee has by its definition, if it has one. */
function definedType(callee: Value): Type | undefined {
  if (callee.kind === "expression") return callee.operation.type;
  return callee.kind === "local" || callee.kind === "global" ? callee.target?.type : undefined;
}

function meansCallee(instruction: Instruction, type: FunctionType, used: UsedTypes, typedPointers: boolean): boolean {
  const { args, callee } = instruction.call!;
  const { parameters, returnType, variadic } = type;
  const fits =
    (variadic || args.length === parameters.length) && parameters.every((each, at) => args[at]?.type === each);
  if (!fits || (instruction.name && returnType.kind === "void")) return false;
  if (callee.kind === "global" && callee.target?.kind === "function") return callee.target.valueType === type;
  if (typedPointers) return definedType(callee) !== callee.type;
  return !instruction.name || returnType === instruction.type || !used.get(instruction)?.has(instruction.type);
}

/** The definitions whose numbers are already past. */
function misnumbered({ numbered }: Body): Span[] {
  const late = numbered.filter(({ number }, index) => index > 0 && number <= numbered[index - 1]!.number);
  return late.map(({ definition }) => definitionSpan(definition));
}

/** The faults that show without any rule. */
function faultsIn(body: Body): Span[] {
  return misnumbered(body)
    .concat(instructionsOf(body).filter(({ damaged }) => damaged))
    .sort((left, right) => left.start - right.start);
}

function withCalls(body: Body, kind: OldForm["kind"], calls: readonly PointerCall[], effects: readonly Span[]): Body {
  calls.forEach(({ start, end, respelling }, index) =>
    (body.oldForms as OldForm[]).push({ kind, start, end, respelling, effects: index === 0 ? effects : none }),
  );
  return body;
}

function withOldOperations(
  state: BuildState,
  first: Body,
  isOldFile: boolean,
  parseAgain: () => Body,
  pointerCalls: readonly PointerCall[] = state.region.pointerCalls,
): Body {
  if (pointerCalls.length === 0 && first.oldForms.length === 0) return first;
  const exchangeForms = first.oldForms.filter(({ kind }) => kind === "cmpxchg");
  if (pointerCalls.length === 0 && exchangeForms.length === 0) return first;
  const instructions = instructionsOf(first);
  const used = usedTypesIn(first);
  const { typedPointers } = state.types;
  const exchanges = exchangeForms
    .map(({ start }) => ownerAt(instructions, start)!)
    .filter((exchange) => used.get(exchange)?.has(exchange.operands[1]!.type));
  const isOld = isOldFile || first.oldForms.length > 0;
  const calls = pointerCalls.filter(({ start, functionType }) => {
    const call = ownerAt(instructions, start)!;
    // With opaque pointers the two readings may agree, which leaves nothing to report in a file of today.
    return (isOld || functionType !== call.call!.functionType) && meansCallee(call, functionType, used, typedPointers);
  });
  if (calls.length === 0 && exchanges.length === 0) return first;

  const { old } = state.builders;
  old.oldReadings = new Set([...calls.map(({ start }) => start), ...exchanges.map(({ opcodeStart }) => opcodeStart)]);
  const second = parseAgain();
  old.oldReadings = undefined;
  const remaining = new Set(faultsIn(second).map(({ start }) => start));
  const effects = faultsIn(first).filter(({ start }) => !remaining.has(start));
  const hasWrongCallee = ({ start }: Span): boolean =>
    definedType(ownerAt(instructions, start)!.call!.callee) !== undefined;
  const isRejected = isOld || effects.length > 0 || (typedPointers && calls.some(hasWrongCallee));
  return isRejected ? withCalls(second, "call", calls, effects) : withCalls(first, "misread-call", calls, none);
}

/** Uses such as `%"1"` of a block that is defined as `1:`. LLVM names the one that sorts first. */
function quotedLabelUses(body: Body): LocalRef[] {
  const numbers = new Set(body.blocks.flatMap(({ labelled, name }) => (labelled && name.number >= 0 ? name.text : [])));
  return Array.from(localRefs(body), ([ref]) => ref)
    .filter(({ target, name }) => !target && name.number < 0 && numbers.has(name.text))
    .sort((left, right) => Number(left.name.text > right.name.text) - Number(left.name.text < right.name.text));
}

function withDigitLabels(state: BuildState, first: Body, parse: () => Body): Body | undefined {
  const [use] = quotedLabelUses(first);
  if (!use) return undefined;
  state.lexer.reader.digitLabelsAreNames = true;
  const second = withOldOperations(state, parse(), true, parse);
  state.lexer.reader.digitLabelsAreNames = false;
  if (second.damagedControlFlow) return undefined;
  const labels = second.blocks.filter((block) => block.labelled && /^\d+$/.test(sliceText(state.source, block)));
  const effects = [use, ...misnumbered(first)];
  for (const { start, end, name } of labels) {
    const respelling = { start, end, text: `"${name.text}"` };
    const form = { kind: "digit-label", start, end, respelling, effects } as const;
    (second.oldForms as OldForm[]).push(form);
  }
  return second;
}

/**
 * Parses a body in the reading to check. Where today's LLVM may accept the file, that is today's reading.
 * @param isOldFile whether the top level has old forms
 */
export function readBody(state: BuildState, isOldFile: boolean, parse: () => Body): Body {
  const first = parse();
  const { pointerCalls } = state.region;
  const relabelled = first.damagedControlFlow ? withDigitLabels(state, first, parse) : undefined;
  return relabelled ?? withOldOperations(state, first, isOldFile, parse, pointerCalls);
}
