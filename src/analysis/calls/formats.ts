// What the formats of printf and scanf mean on a module's target.
import type { CallInstruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { isInteger, type Type } from "../../ir/types.js";
import { conventionNumber } from "../../llvm/calling-conventions.js";
import { bitsOfLength, longBitsOn, type Conversion } from "../../semantics/format-strings/conversions.js";
import { likelyLayout } from "../types/likely-layout.js";

const deviceTriple = /^(spir|amdgcn|r600|nvptx|dxil|air)/;

/** The `printf` of OpenCL and its kin has other conversions, and promotes no `float`. */
export function followsC(module: Module, { call, block }: CallInstruction): boolean {
  const conventions = [call.convention, block.body.function.convention];
  if (conventions.some((convention) => /^(spir|ptx|amdgpu)_/.test(convention?.text ?? ""))) return false;
  const isCConvention = conventionNumber(call.convention) === 0 || call.convention!.text.startsWith("arm_");
  return isCConvention && !deviceTriple.test(module.triple?.text ?? "");
}

/** The width of the C integer type that a length modifier names, before promotion. */
export function integerBits(module: Module, { type }: CallInstruction, length: string): number {
  const pointer = likelyLayout(module).pointerBits(0);
  const long = longBitsOn(module.triple?.text ?? "", pointer);
  return bitsOfLength(length, { int: isInteger(type, 16) ? 16 : 32, long, pointer });
}

/** The type that a conversion of a number stores through its argument. */
export function scannedType(
  module: Module,
  call: CallInstruction,
  { operand, letter, length }: Conversion,
): Type | undefined {
  if (operand !== "target" || letter === "[") return undefined;
  if (/[diouxXn]/.test(letter)) return module.types.integer(integerBits(module, call, length));
  return /[fFeEgGaA]/.test(letter) && length !== "L"
    ? module.types.float(length === "l" ? "double" : "float")
    : undefined;
}
