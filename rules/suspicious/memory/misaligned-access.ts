import { memoryAccesses, type Access } from "../../../src/analysis/memory/accesses.js";
import { dataLayout } from "../../../src/analysis/types/data-layout.js";
import { accessedType } from "../../../src/analysis/memory/effects.js";
import { isMeantToRun } from "../../../src/analysis/flow/execution.js";
import { leavesObject, objectAlignment } from "../../../src/analysis/memory/memory-objects.js";
import { defineRule } from "../../../src/engine/rule.js";
import { findAttribute } from "../../../src/ir/attributes.js";
import type { Alignment } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { isPowerOfTwo } from "../../../src/llvm/powers-of-two.js";
import { definedHere, quoteName } from "../helpers/places.js";

function writtenAlignment({ instruction: { call, align }, operand }: Access): Alignment | undefined {
  if (!call) return align;
  const attribute = findAttribute(call.argumentAttributes[operand - 1] ?? [], "align");
  return attribute && { start: attribute.start, end: attribute.end, bytes: Number(attribute.args[0]?.integer) };
}

function impliedAlignment(module: Module, { instruction, size }: Access): number | undefined {
  const type = accessedType(instruction);
  if (!type) return undefined;
  return instruction.opcode === "load" || instruction.opcode === "store" ? dataLayout(module).abiAlignment(type) : size;
}

export const misalignedAccess = defineRule({
  id: "misaligned-access",
  summary: "an access claims no more alignment than its address has",
  level: "warn",
  body(body, { module, report }) {
    for (const access of memoryAccesses(module, body)) {
      const { origin, offset } = access;
      if (offset === undefined) continue;
      const written = writtenAlignment(access);
      const claimed = written?.bytes ?? impliedAlignment(module, access);
      const aligned = objectAlignment(module, origin);
      if (!claimed || !aligned || (claimed <= aligned && offset % claimed === 0)) continue;
      if (!isPowerOfTwo(claimed) || !isPowerOfTwo(aligned) || !isMeantToRun(module, access.instruction)) continue;
      if (leavesObject(module, origin, offset, access.size)) continue;
      let actual = aligned;
      while (offset % actual !== 0) actual /= 2;
      const name = quoteName(origin, "the object");
      const place = actual < aligned ? `offset ${offset} of ${name}` : name;
      report({
        span: written ?? access.pointer,
        message: `this access claims an alignment of ${claimed}, but ${place} is only aligned to ${actual}`,
        related: definedHere(origin, `aligned to ${aligned}`),
        notes: written ? [] : ["an access with no `align` claims the alignment of its type"],
        help: `write \`align ${actual}\` here${offset % claimed === 0 ? `, or \`align ${claimed}\` on ${name}` : ""}`,
      });
    }
  },
});
