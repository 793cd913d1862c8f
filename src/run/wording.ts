// Pieces of the messages of faults.
import { count } from "../ir/wording.js";
import { print, type Type, type Value as Operand } from "../model/index.js";
import type { MemoryObject } from "./memory/object.js";
import type { Site } from "./values.js";

export function quoteType(type: Type): string {
  return `\`${print(type)}\``;
}

/** An operand as it is written, without its type: `%x`, `@g` or `7`. */
export function quoteOperand(operand: Operand): string {
  if ("isTerminator" in operand) return `\`${/^%(?:"[^"]*"|\S+)/.exec(print(operand))?.[0] ?? operand.opcode}\``;
  if ("valueType" in operand) return `\`${/@(?:"[^"]*"|[-\w.$]+)/.exec(print(operand))![0]}\``;
  return `\`${print(operand).slice(print(operand.type).length + 1)}\``;
}

export function bytes(amount: number): string {
  return count(amount, "byte");
}

export function hex(value: bigint): string {
  return `0x${value.toString(16)}`;
}

export function describeObject({ kind, site, name }: MemoryObject): string {
  switch (kind) {
    case "stack":
      return site.kind === "alloca" ? `the stack slot ${quoteOperand(site)}` : name;
    case "heap":
      return `the memory from \`${name}\``;
    case "global":
      return `the global ${quoteOperand(site)}`;
    case "function":
      return `the function ${quoteOperand(site)}`;
    case "runtime":
      return name;
  }
}

/** Who acts at a site: "the `load`", or for a call its callee. */
export function describeActor(site: Site): string {
  if (!("opcode" in site)) return quoteOperand(site);
  return "callee" in site && site.callee.kind === "function" ? quoteOperand(site.callee) : `the \`${site.opcode}\``;
}
