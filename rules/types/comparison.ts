import { defineRule, type Context } from "../../src/engine/rule.js";
import { opcodeSpan, type Operation } from "../../src/ir/instructions.js";
import { scalarOf } from "../../src/ir/types.js";
import { listOf } from "../../src/ir/wording.js";
import { floatPredicates, integerPredicates } from "../../src/llvm/keywords.js";
import { replace } from "../../src/source/edits.js";
import type { Guess } from "../../src/source/guess.js";
import { checkSameType } from "./helpers/operand-pairs.js";
import { reportOperand } from "./helpers/reporting.js";

const forIntegers: ReadonlySet<string> = new Set(integerPredicates);
const forFloats: ReadonlySet<string> = new Set(floatPredicates);

function checkPredicate({ opcode, predicate }: Operation, known: ReadonlySet<string>, { report }: Context): void {
  const { text } = predicate!;
  if (known.has(text)) return;
  const alike = [...known].filter((other) => other.endsWith(text.slice(-2)) && other !== "true" && other !== "false");
  const choices = (alike.length > 0 ? alike : [...known]).map((other) => `\`${other}\``);
  report({
    span: predicate!,
    message: `\`${opcode}\` has no predicate \`${text}\``,
    help: `use ${listOf(choices, "or")}`,
    guess: alike.find((other) => /^[os]/.test(other)) ?? alike[0],
  });
}

/** With the predicate of the other kind that means the same for signed and ordered numbers. */
function asComparison(operation: Operation, opcode: "icmp" | "fcmp"): Guess {
  const predicate = operation.predicate!;
  const relation = predicate.text.slice(-2);
  const [known, prefix] = opcode === "fcmp" ? [forFloats, "o"] : [forIntegers, /^[lg]/.test(relation) ? "s" : ""];
  const renaming = replace(opcodeSpan(operation), opcode);
  return known.has(predicate.text) ? [renaming] : [renaming, replace(predicate, prefix + relation)];
}

function checkComparison(operation: Operation, context: Context): void {
  const { opcode, operands } = operation;
  const { kind } = scalarOf(operands[0]!.type);
  const fitting = kind === "float" ? "fcmp" : kind === "integer" || kind === "pointer" ? "icmp" : undefined;
  if (fitting === opcode) {
    checkPredicate(operation, kind === "float" ? forFloats : forIntegers, context);
    checkSameType(operation, 0, context);
  } else {
    const wanted = `${opcode === "fcmp" ? "a float" : "an integer or a pointer"}, or a vector of them`;
    reportOperand(operands[0]!, `an operand of \`${opcode}\``, wanted, context, {
      help: fitting && `use \`${fitting}\``,
      guess: fitting && asComparison(operation, fitting),
    });
  }
}

export const comparison = defineRule({
  id: "comparison",
  summary: "`icmp` compares integers or pointers and `fcmp` floats, each with its own predicates",
  operation: { icmp: checkComparison, fcmp: checkComparison },
});
