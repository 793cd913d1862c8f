// Where control goes when `setjmp` returns, the first time and after a jump.
import { controlFlow } from "../../../../src/analysis/flow/control-flow.js";
import type { Block } from "../../../../src/ir/functions.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import { definingInstruction, integerValue, targetBlock, type Value } from "../../../../src/ir/values.js";

export interface Returns {
  /** Control enters it from the first return alone. */
  readonly first: Block;
  readonly later: readonly Block[];
}

/** Unoptimized code puts the result in a slot before it tests it. */
function isResult(value: Value, setjmp: Instruction): boolean {
  const source = definingInstruction(value);
  if (source?.opcode !== "load" || source.block !== setjmp.block) return source === setjmp;
  const slot = definingInstruction(source.operands[0]!);
  const store = source.block.instructions
    .slice(setjmp.index, source.index)
    .findLast(({ opcode, operands }) => opcode === "store" && definingInstruction(operands[1]!) === slot);
  return slot !== undefined && store !== undefined && definingInstruction(store.operands[0]!) === setjmp;
}

/** The label that the block's terminator takes if `setjmp` gave 0. */
function labelForZero(setjmp: Instruction, { opcode, operands }: Instruction): Value | undefined {
  if (opcode === "switch" && isResult(operands[0]!, setjmp)) {
    const zero = operands.findIndex((value, index) => index > 1 && integerValue(value) === 0n);
    return operands[zero < 0 ? 1 : zero + 1];
  }
  const test = opcode === "br" && operands.length === 3 ? definingInstruction(operands[0]!) : undefined;
  if (test?.opcode !== "icmp" || test.damaged) return undefined;
  const [left, right] = test.operands as [Value, Value];
  const comparesWithZero = (one: Value, other: Value): boolean => isResult(one, setjmp) && integerValue(other) === 0n;
  if (!comparesWithZero(left, right) && !comparesWithZero(right, left)) return undefined;
  return test.predicate!.text === "eq" ? operands[1] : test.predicate!.text === "ne" ? operands[2] : undefined;
}

export function returnsOf(setjmp: Instruction): Returns | undefined {
  const { terminator, body, index } = setjmp.block;
  const label = terminator && !terminator.damaged ? labelForZero(setjmp, terminator) : undefined;
  const first = label && targetBlock(label);
  const { successors, predecessors } = controlFlow(body);
  if (!first || predecessors[first.index]!.length !== 1) return undefined;
  return { first, later: successors[index]!.filter((block) => block !== first) };
}
