import type { Context } from "../../src/engine/rule.js";
import type { GlobalValue } from "../../src/ir/globals.js";
import type { Instruction } from "../../src/ir/instructions.js";
import type { Span } from "../../src/source/span.js";

function lastStartingBy<Item extends Span>(items: readonly Item[], offset: number): Item | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle]!.start <= offset) low = middle + 1;
    else high = middle;
  }
  return items[low - 1];
}

/** The instruction or global in which something is written. Metadata nodes and debug records belong to neither. */
export function ownerOf({ start }: Span, { module, body }: Context): Instruction | GlobalValue | undefined {
  const candidates = body ? (lastStartingBy(body.blocks, start)?.instructions ?? []) : module.globals;
  const owner = lastStartingBy<Instruction | GlobalValue>(candidates, start);
  return owner && start < owner.end ? owner : undefined;
}
