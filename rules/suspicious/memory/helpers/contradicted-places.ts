// Loads and stores that contradict the declared type of their place.
import { defineBodyInModuleAnalysis } from "../../../../src/analysis/body-in-module.js";
import { isWhole } from "../../../../src/analysis/memory/domain/cells.js";
import { isWithin, rangeOf, signedRange } from "../../../../src/analysis/memory/domain/numbers.js";
import type { Access } from "../../../../src/analysis/memory/events.js";
import { memoryOf } from "../../../../src/analysis/memory/memory.js";
import { isFromMatureCompiler, isFromRustc, isOptimized } from "../../../../src/analysis/producer.js";
import { likelyLayout } from "../../../../src/analysis/types/likely-layout.js";
import { storedType } from "../../../../src/analysis/types/stored-type.js";
import { operationOf } from "../../../../src/analysis/values/definitions.js";
import type { Body } from "../../../../src/ir/functions.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { isInteger } from "../../../../src/ir/types.js";
import { sliceText } from "../../../../src/source/span.js";
import {
  pointerOperand,
  areIncompatible,
  declaredPlace,
  firstScalar,
  isScalar,
  isUsedAs,
  type Place,
} from "./declared-places.js";
import { takesFloatBits } from "./float-bits.js";

/** Unions, casts and calling conventions read memory as another type on purpose, and so does the optimizer. */
export function punsOnPurpose(module: Module, body: Body): boolean {
  return isFromMatureCompiler(module) || isOptimized(module, body);
}

/** Whether the low bytes that a narrow load takes from a wider integer make up the whole of it. */
export function holdsAllBits({ type, found: [held], conditions }: Access): boolean {
  if (
    type?.kind !== "integer" ||
    held?.value.kind !== "number" ||
    held.start !== held.valueStart ||
    held.end > held.valueEnd
  )
    return false;
  return isWithin(rangeOf(held.value, conditions), { min: 0, max: signedRange(type.bits).max });
}

const harmlessLoads = defineBodyInModuleAnalysis((module, body): ReadonlySet<Instruction> => {
  const narrow = memoryOf(module, body)
    .eventsOf("access")
    .filter((it) => it.found.length === 1 && !isWhole(it.found[0]!));
  const harmful = new Set(narrow.filter((it) => !holdsAllBits(it)).map(({ instruction }) => instruction));
  return new Set(narrow.map(({ instruction }) => instruction).filter((instruction) => !harmful.has(instruction)));
});

function contradicts(module: Module, instruction: Instruction, place: Place): boolean {
  const layout = likelyLayout(module);
  const [declared, used] = [firstScalar(place.type), storedType(instruction)];
  // Bytes are room for anything.
  if (!declared || (place.kind === "element" && isInteger(declared, 8))) return false;
  const [room, size] = [layout.allocSize(declared) ?? 0, layout.storeSize(used) ?? 0];
  if (punsOnPurpose(module, instruction.block.body)) {
    const isWrongStride =
      place.kind === "element" && place.type === declared && isScalar(used) && size > 1 && size !== room;
    // A calling convention passes numbers together, but turns no integer into a float.
    const isWiderFloat =
      place.kind === "member" && place.type.kind === "integer" && used.kind === "float" && size > room;
    return (isWrongStride || isWiderFloat) && !isFromRustc(module) && !isOptimized(module, instruction.block.body);
  }
  if (!isScalar(used))
    return place.kind === "member" && place.type === declared && used.kind === "struct" && size > room;
  if (takesFloatBits(module, instruction, declared)) return false;
  // An integer that is wide enough may stand for an address.
  if (instruction.opcode === "store" && used.kind === "pointer" && declared.kind === "integer" && size === room)
    return false;
  // A small struct is passed in registers as one integer.
  if (place.type !== declared && used.kind !== "pointer" && size > room) return false;
  return !(place.isLastMember && size <= layout.allocSize(place.type)!) && areIncompatible(module, declared, used);
}

/** The place that a load or store goes to, if that is declared to hold something else. */
export function contradictedPlace(module: Module, instruction: Instruction): Place | undefined {
  const pointer = pointerOperand(instruction);
  const used = storedType(instruction);
  const definition = operationOf(pointer);
  // With typed pointers a wrong type is an error, and where one is only written it is `pointee-mismatch`'s to report.
  if (definition?.statedType?.type === used || instruction.flags.length > 0 || module.types.typedPointers)
    return undefined;
  const place = declaredPlace(pointer);
  if (!place || place.type === used || !contradicts(module, instruction, place)) return undefined;
  if (sliceText(module.source, { start: pointer.typeStart, end: pointer.start }).includes("*")) return undefined;
  const isHarmless = place.kind !== "element" && harmlessLoads(module, instruction.block.body).has(instruction);
  return isHarmless || isUsedAs(module, place, used) ? undefined : place;
}
