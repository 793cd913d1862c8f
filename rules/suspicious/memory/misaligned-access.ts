import { memoryAccesses, type Access } from "../../../src/analysis/memory/accesses.js";
import { dataLayout } from "../../../src/analysis/types/data-layout.js";
import { accessedType } from "../../../src/analysis/memory/effects.js";
import { isMeantToRun } from "../../../src/analysis/flow/execution.js";
import { leavesObject, objectAlignment } from "../../../src/analysis/memory/memory-objects.js";
import { definitionOf } from "../../../src/analysis/memory/tracer.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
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

interface Misalignment {
  readonly access: Access;
  readonly offset: number;
  readonly claimed: number;
  /** The alignment of the object. */
  readonly aligned: number;
}

function misalignmentOf(module: Module, access: Access): Misalignment | undefined {
  const { origin, offset } = access;
  if (offset === undefined) return undefined;
  const claimed = writtenAlignment(access)?.bytes ?? impliedAlignment(module, access);
  const aligned = objectAlignment(module, origin);
  if (!claimed || !aligned || (claimed <= aligned && offset % claimed === 0)) return undefined;
  if (!isPowerOfTwo(claimed) || !isPowerOfTwo(aligned) || !isMeantToRun(module, access.instruction)) return undefined;
  return leavesObject(module, origin, offset, access.size) ? undefined : { access, offset, claimed, aligned };
}

/** Reports the misaligned accesses to one object. */
function reportAll(faults: readonly Misalignment[], { report }: Context): void {
  const needed = faults.reduce((most, { claimed }) => Math.max(most, claimed), 0);
  for (const { access, offset, claimed, aligned } of faults) {
    const written = writtenAlignment(access);
    let actual = aligned;
    while (offset % actual !== 0) actual /= 2;
    const name = quoteName(access.origin, "the object");
    const place = actual < aligned ? `offset ${offset} of ${name}` : name;
    const related = definedHere(access.origin, `aligned to ${aligned}`);
    const object = offset % claimed === 0 ? related[0]?.span : undefined;
    report({
      span: written ?? access.pointer,
      message: `this access claims an alignment of ${claimed}, but ${place} is only aligned to ${actual}`,
      related,
      notes: written ? [] : ["an access with no `align` claims the alignment of its type"],
      help: `write \`align ${actual}\` here${object ? `, or \`align ${claimed}\` on ${name}` : ""}`,
      group: object && String(object.start),
      remedy: object && { span: object, message: `give ${name} \`align ${needed}\`` },
    });
  }
}

export const misalignedAccess = defineRule({
  id: "misaligned-access",
  summary: "an access claims no more alignment than its address has",
  level: "warn",
  body(body, context) {
    let byObject: Map<unknown, Misalignment[]> | undefined;
    for (const access of memoryAccesses(context.module, body)) {
      const fault = misalignmentOf(context.module, access);
      if (!fault) continue;
      const object = definitionOf(access.origin);
      if (!(byObject ??= new Map()).get(object)?.push(fault)) byObject.set(object, [fault]);
    }
    byObject?.forEach((faults) => reportAll(faults, context));
  },
});
