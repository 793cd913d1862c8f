// Memory that the optimizer may keep in registers, since it sees every access of it.
import { defineBodyInModuleAnalysis } from "../../../../src/analysis/body-in-module.js";
import { libraryFunction } from "../../../../src/analysis/calls/library-calls.js";
import { knownNumber } from "../../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../../src/analysis/memory/domain/objects.js";
import { memoryOf } from "../../../../src/analysis/memory/memory.js";
import { addressOnlyIntrinsic } from "../../../../src/analysis/memory/steps/calls.js";
import { derivesPointer } from "../../../../src/analysis/values/definitions.js";
import { hasAttribute } from "../../../../src/ir/attributes.js";
import { hasFlag, intrinsicName, namedCallee, type Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";

/** The loads and stores of one place in an object. */
export interface Cell {
  readonly object: Instruction;
  readonly accesses: Instruction[];
}

/** The instruction that makes an object to which nothing else points yet. */
function makerOf({ kind, definition }: MemoryObject): Instruction | undefined {
  if (definition?.kind !== "instruction") return undefined;
  const { call } = definition;
  const promises = call ? [...call.returnAttributes, ...(namedCallee(call)?.returnAttributes ?? [])] : [];
  return kind === "stack" || kind === "heap" || hasAttribute(promises, "noalias") ? definition : undefined;
}

/** Whether an instruction neither goes through an address, nor hands it on. */
function leavesAlone(module: Module, user: Instruction): boolean {
  const { call } = user;
  if (!call) return derivesPointer(user);
  return libraryFunction(module, call)?.frees === "free" || addressOnlyIntrinsic.test(intrinsicName(call) ?? "");
}

export const privateCells = defineBodyInModuleAnalysis((module, body): readonly Cell[] => {
  const memory = memoryOf(module, body);
  const places = new Map<Instruction, Map<number, Instruction[]>>();
  const shared = new Set<Instruction>();
  for (const user of memory.isComplete ? body.blocks.flatMap(({ instructions }) => instructions) : []) {
    user.operands.forEach((operand, index) => {
      const address = operand.kind === "local" ? memory.factOf(operand) : undefined;
      if (address?.kind !== "pointer") return;
      const object = makerOf(address.object);
      if (object?.block.body !== body || leavesAlone(module, user)) return;
      const offset = knownNumber(address.offset);
      const isAccess = user.opcode === "load" || (user.opcode === "store" && index === 1);
      if (!isAccess || offset === undefined) return void shared.add(object);
      if (!places.has(object)) places.set(object, new Map());
      const byOffset = places.get(object)!;
      if (!byOffset.get(offset)?.push(user)) byOffset.set(offset, [user]);
    });
  }
  return [...places]
    .filter(([object]) => !shared.has(object))
    .flatMap(([object, byOffset]) => [...byOffset.values()].map((accesses) => ({ object, accesses })))
    .filter(({ accesses }) => !accesses.some((it) => hasFlag(it, "volatile")));
});
