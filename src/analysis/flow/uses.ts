import type { Instruction } from "../../ir/instructions.js";
import type { LocalDefinition, LocalRef } from "../../ir/values.js";
import { defineBodyAnalysis } from "../analysis.js";

export interface Use {
  readonly user: Instruction;
  /** The position in `user.operands`. */
  readonly index: number;
  readonly value: LocalRef;
}

/** The operands that name each parameter, block and result, in written order. Uses inside metadata are left out. */
export const localUses = defineBodyAnalysis((body): ReadonlyMap<LocalDefinition, readonly Use[]> => {
  const uses = new Map<LocalDefinition, Use[]>();
  for (const block of body.blocks) {
    for (const user of block.instructions) {
      user.operands.forEach((value, index) => {
        if (value.kind !== "local" || !value.target) return;
        const known = uses.get(value.target);
        if (known) known.push({ user, index, value });
        else uses.set(value.target, [{ user, index, value }]);
      });
    }
  }
  return uses;
});
