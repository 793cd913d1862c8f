import { defineRule } from "../../src/engine/rule.js";
import { quoteBlock, quoteGlobal, quoteLocal } from "../../src/ir/wording.js";

export const missingTerminator = defineRule({
  id: "missing-terminator",
  summary: "every block ends with a terminator such as `br` or `ret`",
  body(body, { report }) {
    if (body.blocks.length > 0 || body.syntaxFaults.length > 0) return;
    report({
      span: body,
      message: `the body of ${quoteGlobal(body.function)} is empty`,
      help: "end it with `ret`, or write `declare` and no braces for a function that is defined elsewhere",
    });
  },
  block(block, { report }) {
    if (block.terminator) return;
    const { body } = block;
    const last = block.instructions.at(-1);
    const next = body.blocks[block.index + 1];
    const end = next?.start ?? body.end;
    if (last?.opcode === "unknown") return;
    if (!next && body.syntaxFaults.some(({ start }) => start >= (last ?? block).start && start < end)) return;
    report({
      span: last ?? block,
      message: last
        ? `${quoteBlock(block)} does not end with a terminator`
        : `${quoteBlock(block)} is empty, and so has no terminator`,
      label: last && "the block ends here",
      related: [
        next
          ? { span: next, message: "the next block starts here" }
          : { span: { start: end - 1, end }, message: "the function ends here" },
      ],
      help: next
        ? `control never falls through: write \`br label ${quoteLocal(next).slice(1)} to go on there`
        : "end it with `ret`, `br` or `unreachable`",
    });
  },
});
