import { mayBeAtomic } from "../../src/analysis/screens.js";
import { defineRule, when, type Context, type Hook } from "../../src/engine/rule.js";
import { findFlag, hasFlag, type Instruction, opcodeSpan } from "../../src/ir/instructions.js";
import { listOf } from "../../src/ir/wording.js";
import { orderings } from "../../src/llvm/keywords.js";
import { insert } from "../../src/source/edits.js";

/** For each written ordering: what it orders, and the orderings that it cannot be. */
type Places = readonly (readonly [subject: string, refused: readonly string[]])[];

function refusing(...places: Places): Hook<Instruction> {
  return ({ details }, { report }) =>
    details.orderings.forEach((ordering, index) => {
      const [subject, refused] = places[index]!;
      if (!refused.includes(ordering.text)) return;
      const choices = orderings.filter((word) => !refused.includes(word)).map((word) => `\`${word}\``);
      const help = `use ${listOf(choices, "or")}`;
      report({ span: ordering, message: `${subject} cannot be \`${ordering.text}\``, help, guess: "seq_cst" });
    });
}

/** A load or store has both `atomic` and an ordering, or neither. */
function access(checkOrdering: Hook<Instruction>): Hook<Instruction> {
  return when(mayBeAtomic, (instruction, context: Context) => {
    const ordering = instruction.details.orderings[0];
    const atomic = findFlag(instruction, "atomic");
    if (atomic && ordering) return checkOrdering(instruction, context);
    if (atomic) {
      const help = "add one, such as `seq_cst`, after the address";
      const guess = [insert(instruction.operands.at(-1)!.end, " seq_cst")];
      context.report({ span: atomic, message: `an atomic \`${instruction.opcode}\` needs an ordering`, help, guess });
    } else if (ordering) {
      const help = `write \`${instruction.opcode} atomic\`, or remove the ordering`;
      context.report({
        span: ordering,
        message: `this \`${instruction.opcode}\` has an ordering, but is not atomic`,
        help,
        guess: [insert(opcodeSpan(instruction).end, " atomic")],
      });
    }
  });
}

const checkUpdate = refusing(["an `atomicrmw`", ["unordered"]]);
const checkElementUpdate = refusing(["an `atomicrmw elementwise`", ["unordered", "seq_cst"]]);

export const atomicOrdering = defineRule({
  id: "atomic-ordering",
  summary: "each atomic instruction has an ordering that suits it",
  instruction: {
    load: access(refusing(["a `load`", ["release", "acq_rel"]])),
    store: access(refusing(["a `store`", ["acquire", "acq_rel"]])),
    fence: refusing(["a `fence`", ["unordered", "monotonic"]]),
    atomicrmw: (update, context) =>
      (hasFlag(update, "elementwise") ? checkElementUpdate : checkUpdate)(update, context),
    cmpxchg: refusing(
      ["a `cmpxchg`", ["unordered"]],
      ["a `cmpxchg` that fails only loads, so its second ordering", ["unordered", "release", "acq_rel"]],
    ),
  },
});
