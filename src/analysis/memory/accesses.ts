import type { FunctionValue } from "../../ir/globals.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import type { PointerType } from "../../ir/types.js";
import { definingInstruction, type Value } from "../../ir/values.js";
import type { Span } from "../../source/span.js";
import { defineBodyInModuleAnalysis } from "../body-in-module.js";
import { accessedSize, accessedType, effectsOf, type Effect } from "./effects.js";
import { libraryFunction } from "../calls/library-calls.js";
import { stackObject } from "./memory-objects.js";
import { tracerOf } from "./stack-slots.js";

/** A read or write, with what its pointer is derived from. */
export interface Access extends Effect {
  readonly instruction: Instruction;
  readonly pointer: Value;
  readonly origin: Value;
  /** In bytes from the origin; known only when that is a constant or an object. */
  readonly offset: number | undefined;
  readonly size: number | undefined;
  /** For an access that a call leads to: the function that it calls, and the place of the access. */
  readonly inCallee?: { readonly callee: FunctionValue; readonly span: Span };
}

/** The common case in unoptimized code, where nothing can be wrong: a whole variable, as it was allocated. */
function isWholeSlot(instruction: Instruction, pointer: Value): boolean {
  const alloca = definingInstruction(pointer);
  if (alloca?.opcode !== "alloca" || alloca.operands.length > 0) return false;
  return alloca.statedType!.type === accessedType(instruction) && alloca.align?.bytes === instruction.align?.bytes;
}

/** With typed pointers, an access of another type than the pointee is an error already. */
function contradictsPointee(instruction: Instruction, { pointee }: PointerType): boolean {
  return pointee !== undefined && (accessedType(instruction) ?? pointee) !== pointee;
}

function isObjectOrConstant(module: Module, origin: Value): boolean {
  if (origin.kind !== "local" || stackObject(origin)) return true;
  const call = definingInstruction(origin)?.call;
  return call !== undefined && libraryFunction(module, call)?.allocates !== undefined;
}

/** Every write, and the reads of known objects and constants. Empty accesses and those of whole slots are left out. */
export const memoryAccesses = defineBodyInModuleAnalysis((module, body): readonly Access[] => {
  const tracer = tracerOf(module);
  const accesses: Access[] = [];
  for (const block of body.blocks) {
    for (const instruction of block.instructions) {
      if (instruction.damaged) continue;
      for (const { operand, reads, writes } of effectsOf(module, instruction)) {
        const pointer = instruction.operands[operand];
        if (pointer?.type.kind !== "pointer" || isWholeSlot(instruction, pointer)) continue;
        if (contradictsPointee(instruction, pointer.type)) continue;
        const origin = tracer.origin(pointer);
        if (!origin) continue;
        const isKnown = isObjectOrConstant(module, origin);
        if (!isKnown && !writes) continue;
        const size = accessedSize(module, tracer, instruction);
        const offset = isKnown ? tracer.offsetFrom(origin, pointer) : undefined;
        if (size !== 0) accesses.push({ operand, reads, writes, instruction, pointer, origin, offset, size });
      }
    }
  }
  return accesses;
});
