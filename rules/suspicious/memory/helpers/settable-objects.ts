// Whether any code at all could write to a slot or an allocation.
import { defineBodyAnalysis } from "../../../../src/analysis/analysis.js";
import type { MemoryObject } from "../../../../src/analysis/memory/domain/objects.js";
import { derivesPointer } from "../../../../src/analysis/values/definitions.js";
import { intrinsicName, type Instruction } from "../../../../src/ir/instructions.js";
import { usesOf } from "./telling-uses.js";

/** By the instruction that makes an object, since each of its loads asks. */
const settable = defineBodyAnalysis(() => new Map<Instruction, boolean>());

export function mayBeSet({ definition }: MemoryObject): boolean {
  if (definition?.kind !== "instruction") return true;
  const known = settable(definition.block.body);
  if (!known.has(definition)) known.set(definition, isUsedBeyondLoads(definition));
  return known.get(definition)!;
}

function isUsedBeyondLoads(address: Instruction): boolean {
  const pointers = new Set([address]);
  for (const pointer of pointers) {
    for (const { user } of usesOf(pointer)) {
      if (derivesPointer(user)) pointers.add(user);
      else if (user.opcode !== "load" && !(user.call && intrinsicName(user.call)?.startsWith("llvm.lifetime.")))
        return true;
    }
  }
  return false;
}
