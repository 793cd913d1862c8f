// A float and an integer of its size may share memory on purpose, to get at the bits of the float.
import { likelyLayout } from "../../../../src/analysis/types/likely-layout.js";
import { storedType } from "../../../../src/analysis/types/stored-type.js";
import { definitionOf } from "../../../../src/analysis/values/definitions.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import type { Type } from "../../../../src/ir/types.js";
import { definingInstruction } from "../../../../src/ir/values.js";
import { usesOf } from "./telling-uses.js";

const bitOpcodes: ReadonlySet<string> = new Set(["and", "or", "xor", "shl", "lshr", "ashr"]);
/** These keep a pattern of bits recognizable. */
const carriers: ReadonlySet<string> = new Set([
  "alloca",
  "load",
  "store",
  "add",
  "sub",
  "trunc",
  "zext",
  "sext",
  "phi",
]);
const mostNeighbours = 24;

/** Whether an access is joined to a mask or a shift, by way of values and slots. */
function isNearBitWork(access: Instruction): boolean {
  const near = new Set([access]);
  for (const next of near) {
    if (bitOpcodes.has(next.opcode) && next.type.kind === "integer" && next.type.bits > 1) return true;
    if (!carriers.has(next.opcode) || near.size > mostNeighbours) continue;
    for (const source of next.operands.map(definingInstruction)) if (source) near.add(source);
    for (const { user } of usesOf(next).slice(0, mostNeighbours)) near.add(user);
  }
  return false;
}

function areFloatAndInteger(one: Type, other: Type): boolean {
  return (one.kind === "float" && other.kind === "integer") || (one.kind === "integer" && other.kind === "float");
}

/** Its function does nothing but to give back its parameter as another type. */
function isInCastFunction({ block: { body } }: Instruction): boolean {
  const { parameters, returnType } = body.function.valueType;
  const isCopy = (it: Instruction): boolean =>
    it.opcode === "store"
      ? definitionOf(it.operands[0]!) !== undefined
      : ["alloca", "load", "ret", "br"].includes(it.opcode);
  if (parameters.length !== 1 || !areFloatAndInteger(parameters[0]!, returnType)) return false;
  return body.blocks.length <= 2 && body.blocks.every(({ instructions }) => instructions.every(isCopy));
}

/** @param held what the memory of a load or a store is declared or written as */
export function takesFloatBits(module: Module, access: Instruction, held: Type): boolean {
  const used = storedType(access);
  const layout = likelyLayout(module);
  if (!areFloatAndInteger(held, used) || layout.storeSize(held) !== layout.storeSize(used)) return false;
  return isInCastFunction(access) || isNearBitWork(access);
}
