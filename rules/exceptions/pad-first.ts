import { defineBodyAnalysis } from "../../src/analysis/analysis.js";
import { firstAfterPhis } from "../../src/analysis/flow/pads.js";
import { defineRule, forEachKey } from "../../src/engine/rule.js";
import { opcodeSpan, type Instruction } from "../../src/ir/instructions.js";
import { quoteBlock } from "../../src/ir/wording.js";
import { padOpcodes } from "../../src/llvm/opcodes.js";

const leaders = defineBodyAnalysis(({ blocks }) => blocks.map(firstAfterPhis));

export const padFirst = defineRule({
  id: "pad-first",
  summary: "an exception pad is the first instruction after the phis of a block other than the entry block",
  instruction: forEachKey(padOpcodes, (pad: Instruction, { report }) => {
    const { block, opcode } = pad;
    if (block.body.damagedControlFlow) return;
    if (block.index === 0) {
      return report({
        span: opcodeSpan(pad),
        message: `a \`${opcode}\` cannot be in the entry block`,
        help: "put it in a block of its own, which an `invoke` unwinds to",
      });
    }
    const first = pad.index === 0 ? pad : leaders(block.body)[block.index]!;
    if (first === pad || first.opcode === "unknown") return;
    report({
      span: opcodeSpan(pad),
      message: `this \`${opcode}\` is not at the top of ${quoteBlock(block)}`,
      related: [{ span: opcodeSpan(first), message: `it comes after this \`${first.opcode}\`` }],
      help: "only phis may come before it",
    });
  }),
});
