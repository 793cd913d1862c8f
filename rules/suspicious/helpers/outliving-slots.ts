import type { Escape, Return } from "../../../src/analysis/memory/events.js";
import { isFromMatureCompiler, isOptimized } from "../../../src/analysis/producer.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import type { Module } from "../../../src/ir/module.js";
import { mayBeReadLater } from "./stale-reads.js";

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
  const mayBeRead = ({ keptIn }: Escape): boolean => {
    const holder = keptIn!.holder.definition;
    return holder?.kind !== "variable" || mayBeReadLater(module, holder);
  };
  return escapes.filter((escape) => (escape.isInResult ? returnsAddress : !mayLeaveBehind && mayBeRead(escape)));
}
