import { isStrippedCall } from "../../src/analysis/debug-markers.js";
import { defineRule } from "../../src/engine/rule.js";
import { headSpan, type Instruction } from "../../src/ir/instructions.js";
import { quoteBlock } from "../../src/ir/wording.js";
import { movePhis } from "./move-phis.js";

export const phiFirst = defineRule({
  id: "phi-first",
  summary: "`phi` instructions come before everything else in their block",
  block(block, { module, report }) {
    let firstOther: Instruction | undefined;
    for (const instruction of block.instructions) {
      if (instruction.opcode !== "phi") {
        if (!firstOther && instruction.opcode !== "unknown" && !isStrippedCall(instruction, module))
          firstOther = instruction;
      } else if (firstOther) {
        return report({
          span: headSpan(instruction),
          message: `this \`phi\` is not at the top of ${quoteBlock(block)}`,
          related: [{ span: headSpan(firstOther), message: `it comes after this \`${firstOther.opcode}\`` }],
          help: "move every `phi` to the top of the block",
          fix: movePhis(module, firstOther),
        });
      }
    }
  },
});
