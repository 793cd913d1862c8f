// A call and its callee have to agree on how each value is passed. LLVM does not check that, and miscompiles the call.
import { abiAttributeRows, inMemoryAttributes } from "../../llvm/abi-attributes.js";
import type { Func } from "../structure/function.js";
import type { Attribute } from "../types/attributes.js";
import type { Value } from "../values/value.js";

function wordOf(attribute: Attribute): string {
  return typeof attribute === "string" ? attribute : attribute.kind === "string" ? "" : attribute.name;
}

function has(list: readonly Attribute[], words: readonly string[]): boolean {
  return list.some((attribute) => words.includes(wordOf(attribute)));
}

/** A call's own attributes, and those of the callee that decide how the value is passed, unless the call says otherwise. */
export function withAbiAttributes(own: readonly Attribute[], declared: readonly Attribute[]): readonly Attribute[] {
  if (declared.length === 0) return own;
  const missing = declared.filter((attribute) => {
    const word = wordOf(attribute);
    const isAlignedMemory = word === "align" && has(declared, inMemoryAttributes);
    const row = isAlignedMemory ? [word] : abiAttributeRows.find((words) => words.includes(word));
    return row && !has(own, row);
  });
  return missing.length === 0 ? own : [...own, ...missing];
}

/** The function that a callee names, itself or through aliases. */
export function functionBehind(callee: Value): Func | undefined {
  let passed: Set<Value> | undefined;
  while (callee.kind === "alias" && !passed?.has(callee)) {
    (passed ??= new Set()).add(callee);
    callee = callee.target;
  }
  return callee.kind === "function" ? callee : undefined;
}
