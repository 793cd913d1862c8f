import { isStrayBlock } from "../../../src/analysis/flow/stray-blocks.js";
import { defineRule } from "../../../src/engine/rule.js";
import { headSpan, opcodeSpan } from "../../../src/ir/instructions.js";
import { quoteBlock } from "../../../src/ir/wording.js";
import { deleteBlocks } from "./helpers/delete-blocks.js";

export const afterTerminator = defineRule({
  id: "after-terminator",
  summary: "no instruction follows the terminator of a block",
  level: "warn",
  body(body, { module, report }) {
    if (!body.blocks.some((block) => isStrayBlock(module, block))) return;
    const strays = body.blocks.filter((block) => isStrayBlock(module, block));
    const isUndamaged = strays.every(({ instructions }) => instructions.every(({ damaged }) => !damaged));
    const fix = isUndamaged ? deleteBlocks(module, body, strays) : undefined;
    strays.forEach((block, index) => {
      const ended = body.blocks[block.index - 1]!;
      if (ended === strays[index - 1]) return;
      const terminator = ended.terminator!;
      report({
        span: headSpan(block.instructions[0]!),
        message: `this never runs: it follows the \`${terminator.opcode}\` that ends ${quoteBlock(ended)}`,
        related: [{ span: opcodeSpan(terminator), message: "the block ends here" }],
        notes: ["LLVM reads what follows a terminator as a new block, which nothing branches to"],
        help: "delete it, move it before the terminator, or give it a label and branch there",
        group: block.instructions[0] === block.terminator ? "terminator" : undefined,
        fix: index === 0 ? fix : undefined,
      });
    });
  },
});
