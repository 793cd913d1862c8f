import { defineBodyAnalysis } from "../../../src/analysis/analysis.js";
import { likelyLayout } from "../../../src/analysis/types/likely-layout.js";
import type { Context } from "../../../src/engine/rule.js";
import { findFlag } from "../../../src/ir/instructions.js";
import { scalarOf } from "../../../src/ir/types.js";
import { memoryFeatures } from "../../../src/llvm/versions/globals.js";
import type { Span } from "../../../src/source/span.js";

const updatesByFlag = defineBodyAnalysis(
  ({ blocks }) =>
    new Map(blocks.flatMap(({ instructions }) => instructions).map((it) => [findFlag(it, "elementwise")?.start, it])),
);

/**
 * Whether the `atomicrmw` with this `elementwise` may update its whole vector at once, which older versions can do for
 * floats. A wide or misaligned vector would be updated under a lock, which an update of one element does not take.
 */
export function canUpdateWhole(flag: Span, { body, module, has }: Context): boolean {
  const update = body && updatesByFlag(body).get(flag.start);
  if (!update || scalarOf(update.type).kind !== "float" || !has(memoryFeatures.floatVectorUpdate)) return false;
  const layout = likelyLayout(module);
  const bytes = layout.storeSize(update.type) ?? Infinity;
  return bytes * 8 <= layout.pointerBits(0) && (update.align?.bytes ?? bytes) >= bytes;
}
