import { makeFix } from "../../src/engine/finding.js";
import { defineRule } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import { canBeResult } from "../../src/ir/type-faults.js";
import type { Type } from "../../src/ir/types.js";
import { typedSpan } from "../../src/ir/values.js";
import { quoteGlobal, quoteType } from "../../src/ir/wording.js";
import { replace } from "../../src/source/edits.js";
import { hasFaultyPart, isReportedValue } from "./helpers/reporting.js";

function advise(declared: Type, returned: Type): string {
  const mend = declared.kind === "void" ? "write `ret void`" : `return a value of the type ${quoteType(declared)}`;
  return canBeResult(returned) ? `${mend}, or change the return type to ${quoteType(returned)}` : mend;
}

export const returnType = defineRule({
  id: "return-type",
  summary: "`ret` gives a value of the function's return type",
  instruction: {
    ret(instruction, context) {
      const owner = instruction.block.body.function;
      const declared = owner.valueType.returnType;
      const value = instruction.operands.length > 0 ? instruction.operands[0] : undefined;
      const returned = value ? value.type : context.types.void;
      if (returned === declared) return;
      if (!canBeResult(declared) || hasFaultyPart(declared, context) || (value && isReportedValue(value, context)))
        return;
      const retyping = canBeResult(returned) ? [replace(owner.statedType, formatType(returned))] : undefined;
      context.report({
        span: value ? typedSpan(value) : instruction,
        message: `${quoteGlobal(owner)} returns ${quoteType(declared)}, but this \`ret\` gives ${value ? quoteType(returned) : "nothing"}`,
        related: [{ span: owner.statedType, message: "the return type" }],
        help: advise(declared, returned),
        ...(declared.kind === "void"
          ? { guess: "void" }
          : {
              fix: makeFix(
                "guess",
                `change the return type of ${quoteGlobal(owner)} to ${quoteType(returned)}`,
                retyping,
              ),
            }),
        cause: `${owner.start} ${formatType(returned)}`,
      });
    },
  },
});
