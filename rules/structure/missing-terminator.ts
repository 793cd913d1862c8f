import { defineRule, type Report } from "../../src/engine/rule.js";
import { hasAttribute } from "../../src/ir/attributes.js";
import type { Block } from "../../src/ir/functions.js";
import { namedCallee, opcodeSpan, type Instruction } from "../../src/ir/instructions.js";
import type { Module } from "../../src/ir/module.js";
import { formatName } from "../../src/ir/names.js";
import { quoteBlock, quoteGlobal, quoteLocal } from "../../src/ir/wording.js";
import { insert, statementSeparator } from "../../src/source/edits.js";
import type { Advice, Guess } from "../../src/source/guess.js";
import { lineEndAt, ownLines } from "../../src/source/own-lines.js";
import { sliceText } from "../../src/source/span.js";
import { isCutShort } from "./helpers/syntax-faults.js";

/** A block that has no label, and that its author does not know of. */
function strayBlockReport(block: Block, terminator: Instruction): Report {
  const next = block.body.blocks[block.index + 1];
  return {
    span: block.instructions.at(-1)!,
    message: `what follows the \`${terminator.opcode}\` is a new block, which does not end with a terminator`,
    label: "the new block ends here",
    related: [
      { span: opcodeSpan(terminator), message: "this ends the block before it" },
      ...(next ? [{ span: next, message: "the next block starts here" }] : []),
    ],
    help: `move it before the \`${terminator.opcode}\`, delete it, or give it a label and a terminator of its own`,
  };
}

/** On a line of its own, after any comment on the block's last line. */
function endingWith({ source }: Module, block: Block, terminator: string): Guess | undefined {
  const last = block.instructions.at(-1);
  if (!last)
    return block.labelled ? [insert(block.end + 1, `${lineEndAt(source, block.start)}  ${terminator}`)] : undefined;
  const lines = ownLines(source, last);
  const end = lines ? lines.start + sliceText(source, lines).trimEnd().length : last.end;
  return [insert(end, statementSeparator(source, last) + terminator)];
}

function adviseEnding(module: Module, block: Block, next: Block | undefined): Advice {
  const last = block.instructions.at(-1);
  const call = last?.call;
  if (
    call &&
    [call.functionAttributes, namedCallee(call)?.attributes ?? []].some((list) => hasAttribute(list, "noreturn"))
  ) {
    return {
      help: "write `unreachable` after a call that does not return",
      guess: endingWith(module, block, "unreachable"),
    };
  }
  if (!next) {
    const returnsNothing = block.body.function.valueType.returnType.kind === "void";
    const guess = returnsNothing ? endingWith(module, block, "ret void") : undefined;
    return { help: "end it with `ret`, `br` or `unreachable`", guess };
  }
  return {
    help: `control never falls through: write \`br label ${quoteLocal(next).slice(1)} to go on there`,
    guess: endingWith(module, block, `br label ${formatName("%", next.name)}`),
  };
}

export const missingTerminator = defineRule({
  id: "missing-terminator",
  summary: "every block ends with a terminator such as `br` or `ret`",
  body(body, { report }) {
    if (body.blocks.length > 0 || body.isPartial || body.syntaxFaults.length > 0) return;
    report({
      span: body,
      message: `the body of ${quoteGlobal(body.function)} is empty`,
      help: "end it with `ret`, or write `declare` and no braces for a function that is defined elsewhere",
    });
  },
  block(block, { module, report }) {
    if (block.terminator) return;
    const { body } = block;
    const last = block.instructions.at(-1);
    const next = body.blocks[block.index + 1];
    const end = next?.start ?? body.end;
    if (last?.opcode === "unknown") return;
    if (!next && (body.isPartial || isCutShort(body))) return;
    if (!next && body.syntaxFaults.some(({ start }) => start >= (last ?? block).start && start < end)) return;
    const before = block.labelled ? undefined : body.blocks[block.index - 1]?.terminator;
    if (before) return report(strayBlockReport(block, before));
    const name = block.labelled ? quoteBlock(block) : `the entry block of ${quoteGlobal(body.function)}`;
    report({
      span: last ?? block,
      message: last ? `${name} does not end with a terminator` : `${name} is empty, and so has no terminator`,
      label: last && "the block ends here",
      related: [
        next
          ? { span: next, message: "the next block starts here" }
          : { span: { start: end - 1, end }, message: "the function ends here" },
      ],
      ...adviseEnding(module, block, next),
    });
  },
});
