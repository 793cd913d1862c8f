import { isReachable } from "../../src/analysis/flow/control-flow.js";
import { growsStack } from "../../src/analysis/flow/growing-allocas.js";
import { isStaticAlloca } from "../../src/analysis/memory/steps/allocation.js";
import { defineRule } from "../../src/engine/rule.js";
import { headSpan } from "../../src/ir/instructions.js";

export const allocaOutsideEntry = defineRule({
  id: "alloca-outside-entry",
  summary: "an `alloca` of a fixed size stands in the entry block",
  level: "off",
  instruction: {
    alloca(alloca, { module, report }) {
      const { block } = alloca;
      if (block.index === 0 || block.body.damagedControlFlow || !isStaticAlloca(alloca)) return;
      if (!isReachable(block) || growsStack(module, alloca)) return;
      report({
        span: headSpan(alloca),
        message: "this `alloca` has a fixed size, but is not in the entry block",
        notes: ["the optimizer turns only the entry block's slots into registers"],
        help: "move it to the entry block",
      });
    },
  },
});
