import { typeCycles } from "../../src/analysis/types/type-cycles.js";
import { defineRule } from "../../src/engine/rule.js";
import { quoteType } from "../../src/ir/wording.js";
import { typeFeatures } from "../../src/llvm/versions/types.js";
import { describeCycle } from "../shared/describe-cycle.js";

export const recursiveType = defineRule({
  id: "recursive-type",
  summary: "no struct holds itself by value",
  module(module, { has, report }) {
    if (has(typeFeatures.recursiveStructs)) return;
    for (const cycle of typeCycles(module)) {
      const { holder, member } = cycle[0]!;
      const { related, notes } = describeCycle(cycle);
      report({
        span: member,
        message: `${quoteType(holder)} holds itself by value, so it would be infinitely large`,
        related: related.slice(1),
        notes,
        help: "hold a `ptr` instead",
        acceptedBy: typeFeatures.recursiveStructs,
      });
    }
  },
});
