import { targetOf } from "../../../src/analysis/target.js";
import { defineRule, type Report } from "../../../src/engine/rule.js";
import { formatText } from "../../../src/ir/names.js";
import { count } from "../../../src/ir/wording.js";
import { spanIn } from "../../shared/asm-constraints.js";
import { onAssembly } from "./helpers/assembly.js";

/** Whatever a `$` opens, and the two ways in which C writes `%`. */
const marks = /\$(?:[$(|)]|\d+|\{[^}]{0,40}\}?|[-\w]*)|%%\w+|%\d+\b/g;

const operandMark = /^\$(?:(\d+)|\{(\d+)(?::[^}])?\})$/;
const plainMark = /^\$([$(|)]|\{:(uid|comment|private)\})$/;

const literalDollar = "write `$$` for a `$` that the assembler should see";

type Fault = Pick<Report, "message" | "help" | "guess">;

function dollarFault(mark: string, operands: number): Fault | undefined {
  if (plainMark.test(mark)) return undefined;
  const [, bare, braced] = operandMark.exec(mark) ?? [];
  const number = bare ?? braced;
  if (number === undefined)
    return { message: "is not a reference to an operand", help: literalDollar, guess: { before: "$" } };
  if (Number(number) < operands) return undefined;
  return {
    message: `names no operand, since the constraints give ${count(operands, "operand")}`,
    help: `operands are counted from \`$0\`, outputs first; ${literalDollar}`,
  };
}

function percentFault(mark: string, operands: number): Fault | undefined {
  if (mark.startsWith("%%"))
    return {
      message: "reaches the assembler with both signs",
      help: "write one `%`",
      guess: { word: "%%", becomes: "%" },
    };
  const number = mark.slice(1);
  return Number(number) < operands
    ? {
        message: "is how C names an operand, and LLVM leaves it as it is",
        help: `write \`$${number}\``,
        guess: `$${number}`,
      }
    : undefined;
}

/** In a comment or a string, and after a value as the sign of a remainder, the assembler takes a `%`. */
function startsOperand(text: string, start: number): boolean {
  return /^\s*(\w+:\s*)?[a-z][\w ]*\s(?:[^#"/]*[,(*]\s*)?$/i.test(
    text
      .slice(Math.max(0, start - 120), start)
      .split(/\n|(?<=\S);/)
      .at(-1)!,
  );
}

export const asmTemplate = defineRule({
  id: "asm-template",
  summary: "the text of inline assembly names only operands that it has",
  level: "warn",
  call: onAssembly(({ asm: { template }, constraints }, module) => {
    const operands = constraints.filter(({ role }) => role !== "clobber").length;
    // Other assemblers give `%` a meaning of their own.
    const judgesPercent = /^(x86_64|i[3-6]86|aarch64|arm|riscv|$)/.test(targetOf(module).triple);
    for (const { 0: mark, index: start } of template.text.matchAll(marks)) {
      const isOperand = startsOperand(template.text, start);
      // A clobbered register has a number too. Naming one is harmless in a comment, and never meant in an instruction.
      const fault = mark.startsWith("$")
        ? dollarFault(mark, isOperand ? operands : constraints.length) && dollarFault(mark, operands)
        : judgesPercent && isOperand && percentFault(mark, operands);
      if (!fault) continue;
      const span = spanIn(template, { start, end: start + mark.length });
      return [{ ...fault, span, message: `\`${formatText(mark)}\` in this assembly ${fault.message}` }];
    }
    return [];
  }),
});
