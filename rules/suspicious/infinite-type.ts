import { sizedness } from "../../src/analysis/sizedness.js";
import { typeCycles } from "../../src/analysis/type-cycles.js";
import { defineRule } from "../../src/engine/rule.js";
import type { Instruction } from "../../src/ir/instructions.js";
import { allBodies, type Module } from "../../src/ir/module.js";
import { quoteType } from "../../src/ir/wording.js";
import { typeFeatures } from "../../src/llvm/versions/types.js";
import { describeCycle } from "../types/cycles.js";
import { sizingOpcodes, storedType } from "../types/storage.js";

/** An instruction that needs the size is an error, which shows the cycle already. */
function needsInfiniteSize(module: Module): boolean {
  const needsIt = (it: Instruction): boolean =>
    sizingOpcodes.some((opcode) => opcode === it.opcode) && sizedness(module, storedType(it)) === "cyclic";
  for (const { blocks } of allBodies(module))
    if (blocks.some(({ instructions }) => instructions.some(needsIt))) return true;
  return false;
}

export const infiniteType = defineRule({
  id: "infinite-type",
  summary: "no struct holds itself by value, in the versions that let one be defined",
  level: "warn",
  module(module, { has, report }) {
    if (!has(typeFeatures.recursiveStructs) || typeCycles(module).length === 0 || needsInfiniteSize(module)) return;
    for (const cycle of typeCycles(module)) {
      const { holder, member } = cycle[0]!;
      const { related, notes } = describeCycle(cycle);
      report({
        span: member,
        message: `${quoteType(holder)} holds itself by value, so no value of it can exist`,
        related: related.slice(1),
        notes: [...notes, "later versions of LLVM reject the definition"],
        help: "hold a pointer instead",
      });
    }
  },
});
