import { knownNumber } from "../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../src/analysis/memory/domain/objects.js";
import type { Access } from "../../../src/analysis/memory/events.js";
import { memoryOf } from "../../../src/analysis/memory/memory.js";
import { standsAlone } from "../../../src/analysis/memory/steps/globals.js";
import { isFromMatureCompiler, isOptimized } from "../../../src/analysis/producer.js";
import { targetOf } from "../../../src/analysis/target.js";
import { dataLayout } from "../../../src/analysis/types/data-layout.js";
import { likelyLayout } from "../../../src/analysis/types/likely-layout.js";
import { derivesPointer, operationOf } from "../../../src/analysis/values/definitions.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { findAttribute } from "../../../src/ir/attributes.js";
import type { Alignment } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";
import { isPowerOfTwo } from "../../../src/llvm/powers-of-two.js";
import { HarmlessRule } from "../../shared/harmless-rules.js";
import { leavesObject } from "../helpers/bounds.js";
import { isEvidence, isOwn } from "../helpers/evidence.js";
import { madeHere, quoteObject } from "../helpers/places.js";
import { forgivesMisalignment } from "./helpers/forgiving-targets.js";

function writtenAlignment({ instruction: { call, align }, pointer }: Access): Alignment | undefined {
  if (!call) return align;
  const attribute = findAttribute(call.argumentAttributes[call.args.indexOf(pointer)] ?? [], "align");
  return attribute && { start: attribute.start, end: attribute.end, bytes: Number(attribute.args[0]?.integer) };
}

function impliedAlignment(module: Module, { instruction, type, size }: Access): number | undefined {
  if (!type || instruction.call) return undefined;
  return instruction.opcode === "load" || instruction.opcode === "store"
    ? dataLayout(module).abiAlignment(type)
    : size.offset;
}

/** Code generators give a variable of more than this many bytes this alignment, unless it states its own. */
const largeVariable = 16;

function objectAlignment(module: Module, { kind, definition, size }: MemoryObject): number | undefined {
  const layout = likelyLayout(module);
  if (kind === "stack" && definition?.kind === "instruction") {
    return definition.align?.bytes ?? layout.preferredAlignment(definition.statedType!.type);
  }
  if (definition?.kind !== "variable" || !standsAlone(definition)) return undefined;
  if (definition.align) return definition.align.bytes;
  const preferred = layout.preferredAlignment(definition.valueType);
  return preferred && (knownNumber(size) ?? 0) > largeVariable ? Math.max(preferred, largeVariable) : preferred;
}

interface Misalignment {
  readonly access: Access;
  readonly object: MemoryObject;
  readonly offset: number;
  readonly claimed: number;
  /** The alignment of the object. */
  readonly aligned: number;
}

/** A C pointer to a member of a packed struct forgets the packing, and the targets that such programs are for allow that. */
function mayBeFromPackedMember(module: Module, { pointer, activation }: Access, { type }: MemoryObject): boolean {
  if (!isFromMatureCompiler(module)) return false;
  let element = type;
  while (element?.kind === "array") element = element.element;
  if (element?.kind === "struct") return true;
  const step = operationOf(pointer);
  const base = step && derivesPointer(step) ? operationOf(step.operands[0]!) : step;
  return (
    isOptimized(module, activation.body) ||
    (base !== undefined && base.opcode !== "alloca" && base.kind !== "expression")
  );
}

function misalignmentOf(module: Module, access: Access): Misalignment | undefined {
  const { address } = access;
  if (address.kind !== "pointer" || address.object.kind === "foreign" || address.offset.variable || !isOwn(access))
    return undefined;
  const {
    object,
    offset: { offset },
  } = address;
  const aligned = objectAlignment(module, object);
  const claimed = aligned && (writtenAlignment(access)?.bytes ?? impliedAlignment(module, access));
  if (!claimed || !aligned || (claimed <= aligned && offset % claimed === 0) || knownNumber(access.size) === 0)
    return undefined;
  if (!isPowerOfTwo(claimed) || !isPowerOfTwo(aligned) || !isEvidence(module, access)) return undefined;
  return leavesObject(access) || mayBeFromPackedMember(module, access, object)
    ? undefined
    : { access, object, offset, claimed, aligned };
}

/** Reports the misaligned accesses to one object. */
function reportAll(faults: readonly Misalignment[], { module, report }: Context): void {
  const needed = faults.reduce((most, { claimed }) => Math.max(most, claimed), 0);
  for (const { access, object: target, offset, claimed, aligned } of faults) {
    const written = writtenAlignment(access);
    let actual = aligned;
    while (offset % actual !== 0) actual /= 2;
    const name = quoteObject(target, "the object");
    const place = actual < aligned ? `offset ${offset} of ${name}` : name;
    const related = madeHere(target, `aligned to ${aligned}`);
    const object = offset % claimed === 0 ? related[0]?.span : undefined;
    const isHarmless = forgivesMisalignment(module, access.instruction, claimed);
    const harm = `, so it can crash${targetOf(module).triple === "" ? " on some targets" : ""}`;
    report({
      span: written ?? access.pointer,
      message: `this access claims an alignment of ${claimed}, but ${place} is only aligned to ${actual}${isHarmless ? "" : harm}`,
      isHarmless,
      related,
      notes: written ? [] : ["an access with no `align` claims the alignment of its type"],
      help: `write \`align ${actual}\` here${object ? `, or \`align ${claimed}\` on ${name}` : ""}`,
      guess: written && `align ${actual}`,
      group: object && String(object.start),
      remedy: object && { span: object, message: `give ${name} \`align ${needed}\`` },
    });
  }
}

export const misalignedAccess = defineRule({
  id: "misaligned-access",
  summary: "an access claims no more alignment than its address has",
  level: "warn",
  harmlessRule: HarmlessRule.overstatedAlignment,
  body(body, context) {
    let byObject: Map<unknown, Map<Value, Misalignment>> | undefined;
    for (const access of memoryOf(context.module, body).eventsOf("access")) {
      const fault = misalignmentOf(context.module, access);
      if (!fault) continue;
      const { definition } = fault.object;
      const faults = (byObject ??= new Map()).get(definition) ?? new Map<Value, Misalignment>();
      // In a loop, the first turn stands for the others.
      if (!faults.has(access.pointer)) byObject.set(definition, faults.set(access.pointer, fault));
    }
    byObject?.forEach((faults) => reportAll([...faults.values()], context));
  },
});
