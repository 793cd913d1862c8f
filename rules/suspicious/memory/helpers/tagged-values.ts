// Values that are made of a tag and a payload, whose type the tag tells. Some have no payload at all.
import { libraryFunction } from "../../../../src/analysis/calls/library-calls.js";
import { knownNumber } from "../../../../src/analysis/memory/domain/numbers.js";
import type { Access } from "../../../../src/analysis/memory/events.js";
import { factOf } from "../../../../src/analysis/memory/memory.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import type { Type } from "../../../../src/ir/types.js";
import { definingInstruction, type Value } from "../../../../src/ir/values.js";
import { isOwn } from "../../helpers/evidence.js";
import { declaredPlace, isUsedAs, mayBeUnion } from "./declared-places.js";

/** Whether a pointer leads to a member that is room for each of some types, so that one of them may carry the bits of another. */
export function isPayload(module: Module, pointer: Value, types: readonly Type[]): boolean {
  const place = declaredPlace(pointer);
  if (place?.kind !== "member") return false;
  if (place.type.kind === "struct") return mayBeUnion(place.type);
  return types.every((type) => type === place.type || isUsedAs(module, place, type));
}

/** Whether a call gets what a load has read together with an integer of another type from the start of the same object. */
export function goesWithTag(module: Module, access: Access, { call }: Instruction): boolean {
  const { address, type } = access;
  if (!call || libraryFunction(module, call) || !isOwn(access) || address.kind !== "pointer") return false;
  return call.args.some((argument) => {
    const load = definingInstruction(argument);
    if (load?.opcode !== "load" || load.type.kind !== "integer" || load.type === type) return false;
    const tag = factOf(module, load, load.operands[0]!);
    return tag.kind === "pointer" && tag.object === address.object && knownNumber(tag.offset) === 0;
  });
}
