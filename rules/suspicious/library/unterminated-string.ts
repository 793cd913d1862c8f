import { mayRun } from "../../../src/analysis/flow/execution.js";
import { globalUses } from "../../../src/analysis/values/global-uses.js";
import { libraryFunction } from "../../../src/analysis/calls/library-calls.js";
import { callsLibrary } from "../../../src/analysis/screens.js";
import { definitionOf } from "../../../src/analysis/memory/tracer.js";
import type { Edit, Fix } from "../../../src/engine/finding.js";
import { defineRule, when, type Context } from "../../../src/engine/rule.js";
import type { GlobalVariable } from "../../../src/ir/globals.js";
import type { CallInstruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";
import { sliceText } from "../../../src/source/span.js";
import { constantString, staysAsWritten, type ConstantString } from "./helpers/constant-strings.js";
import { formatCall } from "./helpers/format-calls.js";
import { quoteName } from "../helpers/places.js";

/** Adds one to the length of the array type that starts at an offset. */
function lengthen(source: Buffer, typeStart: number): Edit | undefined {
  const [, before, digits] = /^(\[\s*)(\d+)\s/.exec(sliceText(source, { start: typeStart, end: typeStart + 64 })) ?? [];
  if (!before || !digits) return undefined;
  const start = typeStart + before.length;
  return { start, end: start + digits.length, text: `${BigInt(digits) + 1n}` };
}

/** With typed pointers every use spells the length out. It can change only where the result's type does not show it. */
function typesAtUses(module: Module, variable: GlobalVariable): (number | undefined)[] {
  if (!module.types.typedPointers) return [];
  return (globalUses(module).uses.get(variable) ?? []).flatMap(({ value, operation }) => {
    if (operation?.opcode === "bitcast") return [value.typeStart];
    const isElement = operation?.opcode === "getelementptr" && operation.operands > 2;
    return isElement ? [operation.statedType!.start, value.typeStart] : [undefined];
  });
}

function addNul(module: Module, { variable, content }: ConstantString): Fix | undefined {
  if (!variable) return undefined;
  const starts = [variable.statedType.start, ...typesAtUses(module, variable)];
  const edits = starts.flatMap((start) => (start !== undefined && lengthen(module.source, start)) || []);
  if (edits.length < starts.length) return undefined;
  const end = content.kind === "array" ? content.elements.at(-1)!.end : content.end - 1;
  edits.push({ start: end, end, text: content.kind === "array" ? ", i8 0" : "\\00" });
  edits.sort((left, right) => left.start - right.start);
  return { description: "add a NUL to the string", kind: "behavior-change", edits };
}

function check(instruction: CallInstruction, argument: Value | undefined, { module, report }: Context): void {
  const string = argument && constantString(module, argument);
  if (!argument || !string || string.terminated) return;
  if (!mayRun(module, instruction) || !staysAsWritten(module, string)) return;
  report({
    span: argument,
    message: `${quoteName(string.holder, "this string")} does not end in a NUL, so this call reads past its end`,
    related: [{ span: string.content, message: "the string is here" }],
    help: `end the string with \`${string.content.kind === "array" ? "i8 0" : "\\00"}\`, and add one to the length in its type`,
    cause: `${definitionOf(string.holder)!.start}`,
    fix: addNul(module, string),
  });
}

export const unterminatedString = defineRule({
  id: "unterminated-string",
  summary: "a constant string that is passed to the C library ends in a NUL",
  level: "warn",
  call: when(callsLibrary, (instruction, context) => {
    const { args } = instruction.call;
    const strings = libraryFunction(context.module, instruction.call)?.strings;
    if (!strings) return;
    for (const position of strings) check(instruction, args[position], context);
    const found = formatCall(context.module, instruction);
    found?.conversions.forEach(({ operand }, index) => {
      if (operand === "string") check(instruction, args[found.first + index], context);
    });
  }),
});
