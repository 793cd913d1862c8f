import type { FunctionValue, GlobalValue } from "../../ir/globals.js";
import type { CallSite } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { definingInstruction, type Value } from "../../ir/values.js";
import { factOf } from "../memory/memory.js";
import { functionBehind } from "../memory/steps/calls.js";
import { withoutConstantCasts } from "../values/constant-shapes.js";
import { mayChangeWhenLinked } from "../values/linkage.js";

/** Aliases may form a cycle. */
const longestAliasChain = 8;

/** What a constant names, also through casts and aliases. */
function constantCallee(callee: Value): GlobalValue | undefined {
  for (let value = callee, steps = 0; steps < longestAliasChain; steps++) {
    const named = withoutConstantCasts(value);
    const target = named.kind === "global" ? named.target : undefined;
    if (target?.kind !== "alias" || target.damaged || mayChangeWhenLinked(target)) return target;
    value = target.aliasee;
  }
  return undefined;
}

/** The function that a call certainly enters, also through casts, aliases and memory. */
export function knownCallee(module: Module, { callee }: CallSite): FunctionValue | undefined {
  const source = definingInstruction(callee);
  if (source) return functionBehind(factOf(module, source, callee));
  const target = constantCallee(callee);
  return target?.kind === "function" && !target.damaged ? target : undefined;
}
