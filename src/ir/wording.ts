import { formatType } from "./format-type.js";
import type { Block } from "./functions.js";
import { formatName, type Name } from "./names.js";
import type { Type } from "./types.js";

// Pieces of messages. Each `quote...` gives code in backticks.

export function quoteType(type: Type): string {
  return `\`${formatType(type)}\``;
}

export function quoteGlobal({ name }: { readonly name: Pick<Name, "text" | "number"> }): string {
  return `\`${formatName("@", name)}\``;
}

export function quoteLocal({ name }: Pick<Block, "name">): string {
  return `\`${formatName("%", name)}\``;
}

/** A block as its label reads, or as `%3` when it has none. */
export function quoteBlock(block: Block): string {
  return `\`${formatName(block.name.number >= 0 ? "%" : "", block.name)}\``;
}

/** "1 operand", "2 operands" */
export function count(amount: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${amount} ${Number(amount) === 1 ? noun : plural}`;
}

/** "a", "a or b", "a, b or c" */
export function listOf(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
