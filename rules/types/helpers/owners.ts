import type { Context } from "../../../src/engine/rule.js";
import type { GlobalValue } from "../../../src/ir/globals.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Value } from "../../../src/ir/values.js";
import { lastPassing } from "../../../src/source/search.js";
import type { Span } from "../../../src/source/span.js";

function lastStartingBy<Item extends Span>(items: readonly Item[], offset: number): Item | undefined {
  return items[lastPassing(-1, items.length - 1, (index) => items[index]!.start <= offset)];
}

/** The instruction or global in which something is written. Metadata nodes and debug records belong to neither. */
export function ownerOf({ start }: Span, { module, body }: Context): Instruction | GlobalValue | undefined {
  const candidates = body ? (lastStartingBy(body.blocks, start)?.instructions ?? []) : module.globals;
  const owner = lastStartingBy<Instruction | GlobalValue>(candidates, start);
  return owner && start < owner.end ? owner : undefined;
}

/** Whether LLVM's verifier gets to see a constant. It looks neither into metadata nor into a function's header. */
export function isVerifiedConstant(constant: Span, context: Context): boolean {
  const owner = ownerOf(constant, context);
  return owner !== undefined && owner.kind !== "function";
}

export function isInitializer(constant: Value, context: Context): boolean {
  const owner = ownerOf(constant, context);
  return owner?.kind === "variable" && owner.initializer === constant;
}
