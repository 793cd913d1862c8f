import type { Block } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { definingInstruction, targetBlock, type Value } from "../../ir/values.js";
import { slotBehind, tracerOf } from "../memory/stack-slots.js";

/** A value that a function returns whenever `when` runs. */
export interface ReturnedValue {
  readonly value: Value;
  readonly when: Instruction;
}

function leadsOnlyTo({ terminator }: Block, block: Block): boolean {
  return terminator?.opcode === "br" && targetBlock(terminator.operands[0]!) === block;
}

function incomingValues({ operands, block }: Instruction): ReturnedValue[] {
  return operands.flatMap((value, index) => {
    const from = index % 2 === 0 ? targetBlock(operands[index + 1]!) : undefined;
    return from && leadsOnlyTo(from, block) ? [{ value, when: from.terminator! }] : [];
  });
}

/** Front ends turn each `return` into a store to one slot and a branch to the one block that loads and returns it. */
function lastStores(module: Module, load: Instruction): ReturnedValue[] {
  const slot = slotBehind(module, load.operands[0]!);
  if (!slot || slot.escapes.length > 0 || slot.reads.length > 1 || slot.alloca.statedType!.type !== load.type)
    return [];
  const { writes } = slot;
  if (writes.some(({ instruction, start }) => instruction.block === load.block || start !== 0)) return [];
  return writes.flatMap(({ instruction: when }, index) => {
    const isLast = writes[index + 1]?.instruction.block !== when.block && leadsOnlyTo(when.block, load.block);
    const value = when.operands[0]!;
    return isLast && when.opcode === "store" && value.type === load.type ? [{ value, when }] : [];
  });
}

/** What a `ret` gives back: its operand, or else the values that meet in its block. */
export function returnedValues(module: Module, ret: Instruction): ReturnedValue[] {
  const value = ret.operands[0]!;
  const source = definingInstruction(tracerOf(module).value(value));
  if (source?.block === ret.block && !source.damaged) {
    if (source.opcode === "phi") return incomingValues(source);
    if (source.opcode === "load") return lastStores(module, source);
  }
  return [{ value, when: ret }];
}
