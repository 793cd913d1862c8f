import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import type { Type } from "../../ir/types.js";
import type { LibraryFunction } from "../../llvm/c-library.js";
import { likelyLayout } from "../types/likely-layout.js";
import { libraryFunction } from "../calls/library-calls.js";
import { storedType } from "../types/stored-type.js";
import type { Tracer } from "./tracer.js";

/** An operand through which an instruction touches memory. */
export interface Effect {
  /** The position in `operands`. */
  readonly operand: number;
  readonly reads: boolean;
  readonly writes: boolean;
}

const reading = (operand: number): Effect => ({ operand, reads: true, writes: false });
const writing = (operand: number): Effect => ({ operand, reads: false, writes: true });

const noEffects: readonly Effect[] = [];
const loadEffects = [reading(0)];
const storeEffects = [writing(1)];
const updateEffects = [{ operand: 0, reads: true, writes: true }];
const libraryEffects = new WeakMap<LibraryFunction, readonly Effect[]>();

function effectsOfFunction(library: LibraryFunction): readonly Effect[] {
  let effects = libraryEffects.get(library);
  if (!effects) {
    const { destination, source, strings = [] } = library;
    const read = source === undefined ? strings : [source];
    // A call's first operand is its callee.
    effects = [...(destination === undefined ? [] : [writing(destination + 1)]), ...read.map((at) => reading(at + 1))];
    libraryEffects.set(library, effects);
  }
  return effects;
}

/** What an instruction is known to read and write. A call may do more, and may lack one of the operands. */
export function effectsOf(module: Module, instruction: Instruction): readonly Effect[] {
  switch (instruction.opcode) {
    case "load":
      return loadEffects;
    case "store":
      return storeEffects;
    case "atomicrmw":
    case "cmpxchg":
    case "va_arg":
      return updateEffects;
    case "call":
    case "invoke": {
      const library = instruction.call && libraryFunction(module, instruction.call);
      return library ? effectsOfFunction(library) : noEffects;
    }
    default:
      return noEffects;
  }
}

/** The type of what a load, a store or an atomic update moves. */
export function accessedType(instruction: Instruction): Type | undefined {
  const { opcode } = instruction;
  const isAccess = opcode === "load" || opcode === "store" || opcode === "atomicrmw" || opcode === "cmpxchg";
  return isAccess ? storedType(instruction) : undefined;
}

/** How many bytes each of an instruction's effects covers. */
export function accessedSize(module: Module, tracer: Tracer, instruction: Instruction): number | undefined {
  const { call } = instruction;
  if (!call) {
    const type = accessedType(instruction);
    return type && likelyLayout(module).storeSize(type);
  }
  const position = libraryFunction(module, call)?.length;
  const length = position === undefined ? undefined : call.args[position];
  const bytes = length && tracer.integer(length);
  return bytes === undefined ? undefined : Number(bytes);
}

/** Whether an access of this size may be empty. A length that is not known may be zero. */
export function mayTouchNothing(module: Module, { call }: Instruction, size: number | undefined): boolean {
  if (size !== undefined) return size === 0;
  return call !== undefined && libraryFunction(module, call)?.length !== undefined;
}
