import type { Context } from "../../src/engine/rule.js";
import type { GlobalValue } from "../../src/ir/globals.js";
import type { Instruction } from "../../src/ir/instructions.js";
import { lastPassing } from "../../src/source/search.js";
import type { Span } from "../../src/source/span.js";

function lastStartingBy<Item extends Span>(items: readonly Item[], offset: number): Item | undefined {
  return items[lastPassing(-1, items.length - 1, (index) => items[index]!.start <= offset)];
}

/** The instruction or global in which something is written. Metadata nodes and debug records belong to neither. */
export function ownerOf({ start }: Span, { module, body }: Context): Instruction | GlobalValue | undefined {
  const candidates = body ? (lastStartingBy(body.blocks, start)?.instructions ?? []) : module.globals;
  const owner = lastStartingBy<Instruction | GlobalValue>(candidates, start);
  return owner && start < owner.end ? owner : undefined;
}
