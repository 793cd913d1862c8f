import { sizedness } from "../../../src/analysis/types/sizedness.js";
import { typeCycles } from "../../../src/analysis/types/type-cycles.js";
import { defineRule } from "../../../src/engine/rule.js";
import { findAttribute, type AttributeList } from "../../../src/ir/attributes.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import type { Type } from "../../../src/ir/types.js";
import { quoteType } from "../../../src/ir/wording.js";
import { typeFeatures } from "../../../src/llvm/versions/types.js";
import { describeCycle } from "../../shared/describe-cycle.js";
import { sizingOpcodes, storedType } from "../../../src/analysis/types/stored-type.js";

/** An instruction or a `byval` that needs the size is an error, which names the type already. */
function needsInfiniteSize(module: Module): boolean {
  const isInfinite = (type: Type | undefined): boolean => type !== undefined && sizedness(module, type) === "cyclic";
  const isCopied = (attributes: AttributeList): boolean => isInfinite(findAttribute(attributes, "byval")?.type);
  const needsIt = (it: Instruction): boolean =>
    it.call?.argumentAttributes.some(isCopied) ??
    (sizingOpcodes.some((opcode) => opcode === it.opcode) && isInfinite(storedType(it)));
  for (const global of module.globals) {
    if (global.kind !== "function") continue;
    if (global.parameters.some(({ attributes }) => isCopied(attributes))) return true;
    if (global.bodySpan && module.parseBody(global).blocks.some(({ instructions }) => instructions.some(needsIt)))
      return true;
  }
  return false;
}

export const infiniteType = defineRule({
  id: "infinite-type",
  summary: "no struct holds itself by value, even in the LLVM versions that accept such a definition",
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
