// Whether a program may read what one of its functions has left in a global.
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { keptBodies } from "../../../src/analysis/calls/kept-bodies.js";
import { precedes } from "../../../src/analysis/flow/dominators.js";
import type { Body } from "../../../src/ir/functions.js";
import { hasLocalLinkage, operandsOf, type GlobalValue } from "../../../src/ir/globals.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { innerValues, type Value } from "../../../src/ir/values.js";

interface Mention {
  /** Undefined in an initializer. */
  readonly user: Instruction | undefined;
  /** The position among the operands; -1 inside a constant. */
  readonly index: number;
}

/** It reads every body, so it is asked only about a likely fault. */
const mentionsOf = defineModuleAnalysis((module): ReadonlyMap<GlobalValue, readonly Mention[]> => {
  const mentions = new Map<GlobalValue, Mention[]>();
  const add = (value: Value, user: Instruction | undefined, index: number): void => {
    if (value.kind !== "global") for (const inner of innerValues(value)) add(inner, user, -1);
    else if (value.target && !mentions.get(value.target)?.push({ user, index }))
      mentions.set(value.target, [{ user, index }]);
  };
  for (const global of module.globals) for (const value of operandsOf(global)) add(value, undefined, -1);
  for (const { blocks } of keptBodies(module)) {
    for (const user of blocks.flatMap(({ instructions }) => instructions))
      user.operands.forEach((value, index) => add(value, user, index));
  }
  return mentions;
});

/** Whether some read can be reached from outside with no store of the variable on the way down to it. */
function isReadBeforeStore(module: Module, variable: GlobalValue): boolean {
  const mentions = mentionsOf(module);
  const isStore = ({ user, index }: Mention): boolean => user?.opcode === "store" && index === 1;
  const own = mentions.get(variable) ?? [];
  const stores = new Map<Body, Instruction[]>();
  for (const { user } of own.filter(isStore))
    if (!stores.get(user!.block.body)?.push(user!)) stores.set(user!.block.body, [user!]);
  const pending = own.filter((mention) => !isStore(mention));
  const readers = new Set<GlobalValue>();
  const hasMain = module.findGlobal("main") !== undefined;
  // Only another file can be meant to read it.
  if (pending.length === 0) return !hasMain && !hasLocalLinkage(variable);
  for (const { user } of pending) {
    if (!user) return true;
    const { body } = user.block;
    if (readers.has(body.function) || stores.get(body)?.some((store) => precedes(store, user))) continue;
    readers.add(body.function);
    const callers = mentions.get(body.function) ?? [];
    if (callers.length === 0 || callers.some(({ user: caller, index }) => !caller?.call || index !== 0)) return true;
    for (const caller of callers) pending.push(caller);
  }
  return false;
}

const verdicts = defineModuleAnalysis(() => new Map<GlobalValue, boolean>());

/** False if each read of a variable follows a store to it, in the same function or in one that calls that. */
export function mayBeReadLater(module: Module, variable: GlobalValue): boolean {
  const known = verdicts(module);
  if (!known.has(variable)) known.set(variable, isReadBeforeStore(module, variable));
  return known.get(variable)!;
}
