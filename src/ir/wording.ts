import { formatType } from "./format-type.js";
import type { Block } from "./functions.js";
import { formatName, type Name } from "./names.js";
import type { Type } from "./types.js";

// Pieces of messages. Each `quote...` gives code in backticks.

export function quoteType(type: Type): string {
  return `\`${formatType(type)}\``;
}

export function quoteGlobal(global: { readonly name: Pick<Name, "text" | "number">; isImplied?: true }): string {
  return global.isImplied ? "this function" : `\`${formatName("@", global.name)}\``;
}

export function quoteLocal({ name }: Pick<Block, "name">): string {
  return `\`${formatName("%", name)}\``;
}

/** A block as its label reads, or as `%3` when it has none. */
export function quoteBlock(block: Block): string {
  return `\`${formatName(block.name.number >= 0 ? "%" : "", block.name)}\``;
}

const longestName = 120;
/** A name in quotes, or one without that is too long. */
const names = new RegExp(`(?<=[%@$!\`=(])"[^"]*"|[-\\w$.\\\\]{${longestName + 1},}`, "g");

/** Leaves out the middle of each very long name in a message. Mangled names tend to differ at either end. */
export function shortenNames(message: string): string {
  if (message.length <= longestName) return message;
  return message.replace(names, (name) => {
    if (name.length <= longestName) return name;
    return `${name.slice(0, 70).replace(/[\ud800-\udbff]$/, "")}\u2026${name.slice(-30).replace(/^[\udc00-\udfff]/, "")}`;
  });
}

/** "1 operand", "2 operands" */
export function count(amount: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${amount} ${Number(amount) === 1 ? noun : plural}`;
}

/** "a", "a or b", "a, b or c" */
export function listOf(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
