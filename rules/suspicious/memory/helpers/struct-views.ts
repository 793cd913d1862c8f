// What the other instructions of a function say about a pointer of unknown origin: which struct it points to.
import { defineBodyInModuleAnalysis } from "../../../../src/analysis/body-in-module.js";
import { knownNumber } from "../../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../../src/analysis/memory/domain/objects.js";
import { factOf, memoryOf } from "../../../../src/analysis/memory/memory.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { integerValue, type Value } from "../../../../src/ir/values.js";

/** For each object, a `getelementptr` that picks a member at its start. Null if they name different structs. */
const viewsOf = defineBodyInModuleAnalysis((module, body): ReadonlyMap<MemoryObject, Instruction | null> => {
  const views = new Map<MemoryObject, Instruction | null>();
  for (const gep of body.blocks.flatMap(({ instructions }) => instructions)) {
    const { opcode, operands, statedType } = gep;
    if (opcode !== "getelementptr" || statedType!.type.kind !== "struct" || operands.length < 3) continue;
    const base = memoryOf(module, body).factOf(operands[0]!);
    if (base.kind !== "pointer" || knownNumber(base.offset) !== 0) continue;
    const known = views.get(base.object);
    const isAlike = known !== null && (known?.statedType ?? statedType)!.type === statedType!.type;
    views.set(base.object, isAlike && integerValue(operands[1]!) === 0n ? (known ?? gep) : null);
  }
  return views;
});

/** A `getelementptr` that takes an operand for one struct, if all those of its function agree. */
export function structViewOf(module: Module, user: Instruction, pointer: Value): Instruction | undefined {
  const address = factOf(module, user, pointer);
  if (address.kind !== "pointer" || address.object.kind !== "foreign" || knownNumber(address.offset) !== 0)
    return undefined;
  return viewsOf(module, user.block.body).get(address.object) ?? undefined;
}
