import { libraryFunction } from "../../../src/analysis/calls/library-calls.js";
import { controlFlow } from "../../../src/analysis/flow/control-flow.js";
import type { Escape, Return } from "../../../src/analysis/memory/events.js";
import { addressOnlyIntrinsic } from "../../../src/analysis/memory/steps/calls.js";
import { isFromMatureCompiler, isOptimized } from "../../../src/analysis/producer.js";
import { likelyLayout } from "../../../src/analysis/types/likely-layout.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import { intrinsicName, type Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { definingInstruction } from "../../../src/ir/values.js";
import { mayBeReadLater } from "./stale-reads.js";

/** Whether an instruction might put another address, or none, where one lies outside the stack. */
function mayReplaceAddress(module: Module, instruction: Instruction): boolean {
  const { call, opcode, operands } = instruction;
  if (call) {
    const library = libraryFunction(module, call);
    return library
      ? library.destination !== undefined || library.frees !== undefined
      : !addressOnlyIntrinsic.test(intrinsicName(call) ?? "");
  }
  if (opcode !== "store") return opcode === "atomicrmw" || opcode === "cmpxchg";
  const { type } = operands[0]!;
  const isNumber =
    type.kind === "float" || (type.kind === "integer" && type.bits < likelyLayout(module).pointerBits(0));
  return !isNumber && definingInstruction(operands[1]!)?.opcode !== "alloca";
}

const mostBlocksAfter = 64;

/** Whether a `ret` follows a store to a global or to the caller's memory, and nothing in between can undo it. */
function staysUntil(module: Module, { holder, store }: NonNullable<Escape["keptIn"]>, ret: Instruction): boolean {
  const { body } = ret.block;
  if (store.block.body !== body || (holder.kind !== "global" && holder.definition?.kind !== "parameter")) return false;
  const { successors } = controlFlow(body);
  const after = new Set(successors[store.block.index]);
  for (const { index } of after)
    if (after.size <= mostBlocksAfter) for (const next of successors[index]!) after.add(next);
  if (after.size > mostBlocksAfter || (ret.block !== store.block && !after.has(ret.block))) return false;
  const later = [...store.block.instructions.slice(store.index + 1), ...[...after].flatMap((it) => it.instructions)];
  return !later.some((it) => it !== store && mayReplaceAddress(module, it));
}

/** The slots whose address is a fault as soon as their function returns, whether or not anything uses it then. */
export function outlivingSlots(module: Module, { escapes, instruction, activation }: Return): readonly Escape[] {
  if (escapes.length === 0) return escapes;
  const { body } = activation;
  // The slots of a coroutine move to its frame, which outlives the call. An integer is only a measure of the stack.
  if (hasAttribute(body.function.attributes, "presplitcoroutine")) return [];
  const returnsAddress = instruction.operands[0]?.type.kind !== "integer";
  // C programs leave such addresses in variables and never look at them again, and so may a program that ends.
  const mayLeaveBehind =
    isFromMatureCompiler(module) || isOptimized(module, body) || body.function.name.text === "main";
  const mayBeRead = ({ keptIn, isForgotten }: Escape): boolean => {
    if (isForgotten && !staysUntil(module, keptIn!, instruction)) return false;
    const holder = keptIn!.holder.definition;
    return holder?.kind !== "variable" || mayBeReadLater(module, holder);
  };
  return escapes.filter((escape) => (escape.isInResult ? returnsAddress : !mayLeaveBehind && mayBeRead(escape)));
}
