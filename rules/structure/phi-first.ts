import { isStrippedCall } from "../../src/analysis/metadata/debug-markers.js";
import { defineRule } from "../../src/engine/rule.js";
import type { Block } from "../../src/ir/functions.js";
import { headSpan, type Instruction } from "../../src/ir/instructions.js";
import { quoteBlock } from "../../src/ir/wording.js";
import { movePhis } from "./helpers/move-phis.js";

function hasLatePhi({ instructions }: Block): boolean {
  for (let index = 1; index < instructions.length; index++) {
    if (instructions[index]!.opcode === "phi" && instructions[index - 1]!.opcode !== "phi") return true;
  }
  return false;
}

export const phiFirst = defineRule({
  id: "phi-first",
  summary: "`phi` instructions come before everything else in their block",
  block(block, { module, report }) {
    if (!hasLatePhi(block)) return;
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
