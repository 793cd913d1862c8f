import { isReachable } from "../../src/analysis/flow/control-flow.js";
import { isStrayBlock } from "../../src/analysis/flow/stray-blocks.js";
import { defineRule } from "../../src/engine/rule.js";
import { quoteBlock } from "../../src/ir/wording.js";

export const unreachableBlock = defineRule({
  id: "unreachable-block",
  summary: "every block can be reached from the entry block",
  level: "off",
  block(block, { module, report }) {
    const { body } = block;
    if (body.damagedControlFlow || body.syntaxFaults.length > 0) return;
    if (isReachable(block) || isStrayBlock(module, block)) return;
    report({
      span: block,
      message: `no path from the entry block leads to ${quoteBlock(block)}`,
      help: "branch to it, or delete it",
    });
  },
});
