import { isZeroConstant } from "../../src/analysis/values/constant-shapes.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { hasFlag, opcodeSpan, type Instruction } from "../../src/ir/instructions.js";
import type { Text } from "../../src/ir/names.js";
import { isConstant, typedSpan, type Value } from "../../src/ir/values.js";
import { quoteType } from "../../src/ir/wording.js";
import { exceptionFeatures } from "../../src/llvm/versions/globals.js";
import { insert, replace } from "../../src/source/edits.js";

/** Whether LLVM stores an array of such elements as plain data, which a filter cannot be. */
function isPlainNumber({ kind, type }: Value): boolean {
  if (kind !== "integer" && kind !== "float" && kind !== "zeroinitializer") return false;
  return (
    (type.kind === "integer" || type.kind === "byte" || type.kind === "float") && [8, 16, 32, 64].includes(type.bits)
  );
}

function isTypeList(filter: Value): boolean {
  if (isZeroConstant(filter)) return true;
  if (filter.kind !== "array") return false;
  const { elements } = filter;
  const areAll = (kind: Value["kind"]): boolean => elements.every((element) => element.kind === kind);
  return !areAll("undef") && !areAll("poison") && !elements.every(isPlainNumber);
}

function clauseFault(clause: Text, value: Value, { has }: Context): Omit<Report, "span"> | undefined {
  const keyword = clause.text;
  const { type } = value;
  if (!isConstant(value)) return { message: `the operand of \`${keyword}\` must be a constant` };
  const meant = type.kind === "array" ? "filter" : type.kind === "pointer" ? "catch" : undefined;
  const acceptedBy = meant && exceptionFeatures.clauseKindByType;
  if (meant !== keyword && !(acceptedBy && has(acceptedBy))) {
    const expected = keyword === "catch" ? "a pointer" : "an array";
    const help = meant && `write \`${meant}\``;
    return {
      message: `\`${keyword}\` takes ${expected}, not ${quoteType(type)}`,
      help,
      guess: meant && [replace(clause, meant)],
      acceptedBy,
    };
  }
  if (meant === "catch" || isTypeList(value)) return undefined;
  return {
    message: "a `filter` must list the types that may be thrown, as pointers",
    help: type.kind === "array" && type.length === 0 ? "an empty list is written `zeroinitializer`" : undefined,
    guess: type.kind === "array" && type.length === 0 ? [replace(value, "zeroinitializer")] : undefined,
  };
}

function mayHaveUnreadableClause({ block, index }: Instruction): boolean {
  return block.instructions[index + 1]?.opcode === "unknown";
}

export const landingpadClause = defineRule({
  id: "landingpad-clause",
  summary: "a `landingpad` has `cleanup` or clauses, and each clause has a constant of the right type",
  instruction: {
    landingpad(pad, context) {
      const { operands, details } = pad;
      if (operands.length === 0 && !hasFlag(pad, "cleanup") && !mayHaveUnreadableClause(pad)) {
        const help = `add \`cleanup\`, or a clause such as \`catch ${context.types.typedPointers ? "i8*" : "ptr"} null\``;
        context.report({
          span: opcodeSpan(pad),
          message: "this `landingpad` would never be entered",
          help,
          guess: [insert(pad.statedType!.end, " cleanup")],
        });
      }
      for (let index = 0; index < operands.length; index++) {
        const fault = clauseFault(details.clauses[index]!, operands[index]!, context);
        if (fault) context.report({ ...fault, span: typedSpan(operands[index]!) });
      }
    },
  },
});
