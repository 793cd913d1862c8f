// What the text itself says of where a value comes from.
import type { GlobalValue } from "../../ir/globals.js";
import type { Instruction, Operation } from "../../ir/instructions.js";
import { definingInstruction, type LocalDefinition, type Value } from "../../ir/values.js";

/** What a name refers to. */
export function definitionOf(value: Value): LocalDefinition | GlobalValue | undefined {
  return value.kind === "local" || value.kind === "global" ? value.target : undefined;
}

export function isUndefined({ kind }: Value): boolean {
  return kind === "undef" || kind === "poison";
}

/** The sound instruction or constant expression that computes a value. */
export function operationOf(value: Value): Operation | undefined {
  if (value.kind === "expression") return value.operation;
  const instruction = definingInstruction(value);
  return instruction?.damaged ? undefined : instruction;
}

/** Whether its result points into the same object as its first operand. */
export function derivesPointer({ opcode, type }: Operation): boolean {
  return (opcode === "getelementptr" || opcode === "bitcast" || opcode === "addrspacecast") && type.kind === "pointer";
}

/** Undefined for a constant expression. */
export function instructionOf(operation: Operation): Instruction | undefined {
  return operation.kind === "instruction" ? (operation as Instruction) : undefined;
}
