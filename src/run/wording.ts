// Pieces of the messages of faults.
import { count } from "../ir/wording.js";
import { print, type Type } from "../model/index.js";
import type { MemoryObject } from "./memory/object.js";
import type { Site } from "./values.js";

export function quoteType(type: Type): string {
  return `\`${print(type)}\``;
}

/** The name of a global or of an instruction's result, as it is written: `@g`, `%x` or `%7`. */
export function spellOperand(site: Site): string {
  const sigil = "opcode" in site ? "%" : "@";
  if (site.name !== undefined && /^[-\w.$]+$/.test(site.name)) return sigil + site.name;
  return new RegExp(`${sigil}(?:"[^"]*"|[-\\w.$]+)`).exec(print(site))![0];
}

export function quoteOperand(site: Site): string {
  return `\`${spellOperand(site)}\``;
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
    case "missing":
      return site.kind === "ifunc" ? `the ifunc ${quoteOperand(site)}` : `${quoteOperand(site)}, which no file defines`;
    case "runtime":
      return name;
  }
}

/** Who acts at a site: "the `load`", or for a call its callee. */
export function describeActor(site: Site): string {
  if (!("opcode" in site)) return quoteOperand(site);
  return "callee" in site && site.callee.kind === "function" ? quoteOperand(site.callee) : `the \`${site.opcode}\``;
}
