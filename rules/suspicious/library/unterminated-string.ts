import type { MemoryObject } from "../../../src/analysis/memory/domain/objects.js";
import { globalUses } from "../../../src/analysis/values/global-uses.js";
import type { Fix } from "../../../src/engine/finding.js";
import { defineRule } from "../../../src/engine/rule.js";
import type { GlobalVariable } from "../../../src/ir/globals.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";
import { insert, inTextOrder, type Edit } from "../../../src/source/edits.js";
import { sliceText } from "../../../src/source/span.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";
import { calledHere, madeHere, quoteObject } from "../helpers/places.js";

/** Adds one to the length of the array type that starts at an offset. */
function lengthen(source: Uint8Array, typeStart: number): Edit | undefined {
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

function addNul(module: Module, { definition: variable }: MemoryObject, content: Value | undefined): Fix | undefined {
  if (variable?.kind !== "variable" || !content || content !== variable.initializer) return undefined;
  const starts = [variable.statedType.start, ...typesAtUses(module, variable)];
  const edits = starts.flatMap((start) => (start !== undefined && lengthen(module.source, start)) || []);
  if (edits.length < starts.length) return undefined;
  const end = content.kind === "array" ? content.elements.at(-1)!.end : content.end - 1;
  edits.push(insert(end, content.kind === "array" ? ", i8 0" : "\\00"));
  inTextOrder(edits);
  return { description: "add a NUL to the string", kind: "behavior-change", edits };
}

export const unterminatedString = defineRule({
  id: "unterminated-string",
  summary: "a string that is passed to the C library ends in a NUL",
  level: "warn",
  body: onEvents("access", (access, { module, report }) => {
    const { string, address, pointer } = access;
    if (typeof string !== "object" || string.isTerminated || address.kind !== "pointer") return;
    const { object } = address;
    // A constant has no NUL on any path.
    if (!object.isFixed && !isEvidence(module, access)) return;
    const { constant } = string;
    report({
      span: pointer,
      message: `${quoteObject(object, "this string")} does not end in a NUL, so this call reads past its end`,
      related: [
        ...(constant ? [{ span: constant, message: "the string is here" }] : madeHere(object, "it is made here")),
        ...calledHere(access),
      ],
      help: `end the string with \`${constant?.kind === "string" ? "\\00" : "i8 0"}\`, and add one to its length`,
      cause: `${object.definition!.start}`,
      fix: addNul(module, object, constant),
    });
  }),
});
