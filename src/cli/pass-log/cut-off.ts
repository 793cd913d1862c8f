// Tells a module whose end is missing from the log from a whole one that uses a name which it does not define.
import type { Inspection } from "../../engine/checker.js";
import { sliceText } from "../../source/span.js";

/** LLVM prints comdats, globals, attribute groups and nodes in this order, the last two by their numbers. */
const printedOrder = "$@#!";
const entity = /^(?:de(?:fine|clare) [^@]*|attributes )?([$@#!](?:"[^"]*"|[-\w$.\\]+))/;

/** The name that a module defines last. */
export function lastEntityOf(lines: readonly string[]): string | undefined {
  return entity.exec(lines.findLast((line) => entity.test(line)) ?? "")?.[1];
}

function mayFollow(name: string, last: string): boolean {
  const [rank, lastRank] = [printedOrder.indexOf(name[0]!), printedOrder.indexOf(last[0]!)];
  if (rank !== lastRank) return rank > lastRank;
  const isEarlier = /^[#!]/.test(name) && Number(name.slice(1)) < Number(last.slice(1));
  return !isEarlier;
}

/**
 * Whether a name is missing that LLVM may print further down.
 * @param last the name that the module defines last
 * @param earlierLast that of the module before it. A module that ends as that did has all of its globals.
 */
export function lacksItsEnd({ text, findings }: Inspection, last = "$", earlierLast?: string): boolean {
  const missing = findings.filter(({ rule }) => rule === "undefined-name").map(({ span }) => sliceText(text, span));
  return missing.some((name) => mayFollow(name, last) && (name[0] !== "@" || last !== earlierLast));
}
