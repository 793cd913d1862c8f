import { dataLayout } from "../../src/analysis/types/data-layout.js";
import { storedType } from "../../src/analysis/types/stored-type.js";
import { defineRule, forEachKey, type Context } from "../../src/engine/rule.js";
import { hasFlag, opcodeSpan, type Alignment, type Instruction } from "../../src/ir/instructions.js";
import { quoteType } from "../../src/ir/wording.js";
import { isPowerOfTwo } from "../../src/llvm/powers-of-two.js";
import { insert } from "../../src/source/edits.js";

const largest = 2 ** 32;

function checkWritten(align: Alignment, { report }: Context): void {
  const { bytes } = align;
  if (bytes > largest) return report({ span: align, message: `an alignment can be at most ${largest} bytes` });
  if (isPowerOfTwo(bytes)) return;
  const below = 2 ** Math.floor(Math.log2(bytes));
  report({
    span: align,
    message: `the alignment ${bytes} is not a power of two`,
    help: bytes === 0 ? "use `align 1` for no alignment" : `use ${below} or ${below * 2}`,
    guess: { word: String(bytes), becomes: String(Math.max(1, below)) },
  });
}

function checkImplied(instruction: Instruction, { module, report }: Context): void {
  const type = storedType(instruction);
  if (hasFlag(instruction, "atomic") && instruction.details.orderings.length > 0) {
    const natural = dataLayout(module).storeSize(type);
    return report({
      span: opcodeSpan(instruction),
      message: `an atomic \`${instruction.opcode}\` must state its alignment`,
      help: `add \`, align ${natural ?? "N"}\` after the ordering`,
      guess:
        natural === undefined ? undefined : [insert(instruction.details.orderings.at(-1)!.end, `, align ${natural}`)],
    });
  }
  if (type.kind === "integer" || type.kind === "pointer" || (dataLayout(module).abiAlignment(type) ?? 0) <= largest)
    return;
  report({
    span: opcodeSpan(instruction),
    message: `${quoteType(type)} has a natural alignment of more than ${largest} bytes`,
    help: "state a smaller one with `align`",
  });
}

export const alignment = defineRule({
  id: "alignment",
  summary: "alignments are powers of two up to 2^32, and atomic loads and stores state one",
  global({ kind, align }, context) {
    if (align && kind !== "alias" && kind !== "ifunc") checkWritten(align, context);
  },
  function({ preferredAlign }, context) {
    if (preferredAlign) checkWritten(preferredAlign, context);
  },
  instruction: forEachKey(["load", "store", "alloca", "cmpxchg", "atomicrmw"], (instruction: Instruction, context) => {
    if (instruction.align) checkWritten(instruction.align, context);
    else checkImplied(instruction, context);
  }),
});
