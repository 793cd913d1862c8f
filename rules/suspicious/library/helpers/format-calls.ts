// Finds the calls that pass a constant format to printf, scanf and their kin.
import { libraryFunction } from "../../../../src/analysis/calls/library-calls.js";
import type { CallInstruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { conventionNumber } from "../../../../src/llvm/calling-conventions.js";
import { conversionsOf, type Conversion } from "../../../../src/semantics/format-strings/conversions.js";
import { constantString, type ConstantString } from "./constant-strings.js";

export interface FormatCall {
  readonly format: ConstantString;
  /** The position of the argument for the first conversion. */
  readonly first: number;
  readonly conversions: readonly Conversion[];
}

/** A format is read anew at each call. */
const longestFormat = 4096;

const deviceTriple = /^(spir|amdgcn|r600|nvptx|dxil|air)/;

/** The `printf` of OpenCL and its kin has other conversions, and promotes no `float`. */
export function followsC(module: Module, { call, block }: CallInstruction): boolean {
  const conventions = [call.convention, block.body.function.convention];
  if (conventions.some((convention) => /^(spir|ptx|amdgpu)_/.test(convention?.text ?? ""))) return false;
  const isCConvention = conventionNumber(call.convention) === 0 || call.convention!.text.startsWith("arm_");
  return isCConvention && !deviceTriple.test(module.triple?.text ?? "");
}

export function formatCall(module: Module, instruction: CallInstruction): FormatCall | undefined {
  const library = libraryFunction(module, instruction.call);
  if (!library?.format) return undefined;
  const position = library.strings!.at(-1)!;
  const pointer = instruction.call.args[position];
  if (pointer?.type.kind !== "pointer" || pointer.type.addressSpace !== 0) return undefined;
  const format = constantString(module, pointer);
  if (!format?.terminated || format.text.length > longestFormat) return undefined;
  const conversions = followsC(module, instruction) && conversionsOf(format.text, library.format);
  return conversions ? { format, first: position + 1, conversions } : undefined;
}
