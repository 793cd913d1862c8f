import { defineBodyAnalysis } from "../../src/analysis/analysis.js";
import { leadingPad } from "../../src/analysis/flow/pads.js";
import { localUses } from "../../src/analysis/flow/uses.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Instruction } from "../../src/ir/instructions.js";
import { isFirstClass, type Type } from "../../src/ir/types.js";
import { typedSpan } from "../../src/ir/values.js";
import { quoteType } from "../../src/ir/wording.js";
import type { Span } from "../../src/source/span.js";

function exceptionOf({ opcode, type, operands }: Instruction): Type {
  return opcode === "resume" ? operands[0]!.type : type;
}

function typeSpan({ statedType, operands }: Instruction): Span {
  return statedType ?? typedSpan(operands[0]!);
}

/** The instruction that the others are compared with: the first landingpad, or else the first resume. */
const model = defineBodyAnalysis(({ blocks }): Instruction | false => {
  let resume: Instruction | undefined;
  for (const block of blocks) {
    const pad = leadingPad(block);
    if (pad?.opcode === "landingpad" && !pad.damaged) return pad;
    if (block.terminator?.opcode === "resume" && !block.terminator.damaged) resume ??= block.terminator;
  }
  return resume ?? false;
});

const mistypedResults = defineBodyAnalysis((body) => {
  const mistyped = [...localUses(body)].filter(([{ type }, uses]) => uses.some(({ value }) => value.type !== type));
  return new Set(mistyped.map(([definition]) => definition));
});

/** Then its type is a slip, which is reported at those uses. */
function isUsedAsAnotherType(instruction: Instruction): boolean {
  return mistypedResults(instruction.block.body).has(instruction);
}

function checkAgreement(instruction: Instruction, { report }: Context): void {
  const { body } = instruction.block;
  const first = model(body);
  const type = exceptionOf(instruction);
  if (!first || exceptionOf(first) === type || isUsedAsAnotherType(first) || isUsedAsAnotherType(instruction)) return;
  report({
    span: typeSpan(instruction),
    message: `this \`${instruction.opcode}\` has the type ${quoteType(type)}, but the function's exceptions are ${quoteType(exceptionOf(first))}`,
    related: [{ span: typeSpan(first), message: `as this \`${first.opcode}\` says` }],
    cause: `${body.start} ${type.id}`,
  });
}

export const exceptionType = defineRule({
  id: "exception-type",
  summary: "every `landingpad` and `resume` of a function has the same type",
  instruction: {
    landingpad(pad, context) {
      const { type } = pad;
      if (isFirstClass(type) && type.kind !== "metadata") return checkAgreement(pad, context);
      context.report({ span: pad.statedType!, message: `a \`landingpad\` cannot have the type ${quoteType(type)}` });
    },
    resume: checkAgreement,
  },
});
