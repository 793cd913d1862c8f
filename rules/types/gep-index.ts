import { dataLayout } from "../../src/analysis/types/data-layout.js";
import { foldedInteger } from "../../src/analysis/values/folding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { structIndex } from "../../src/ir/indexing.js";
import type { Operation } from "../../src/ir/instructions.js";
import { haveSameShape, isInteger, scalarOf, type StructType, type Type, type VectorType } from "../../src/ir/types.js";
import { innerValues, typedSpan, type Value } from "../../src/ir/values.js";
import { quoteType } from "../../src/ir/wording.js";
import { memoryFeatures } from "../../src/llvm/versions/globals.js";
import { adviseWriting } from "../../src/source/guess.js";
import { isNotNumber } from "./helpers/literals.js";
import { noSuchMember } from "./helpers/members.js";
import { isReported, reportOperand } from "./helpers/reporting.js";
import { contradictsPointee } from "../../src/analysis/types/stored-type.js";

/** Checks the types of the base and the indices, and that all vectors among them have one length. */
function checkOperands({ operands }: Operation, context: Context): boolean {
  let firstVector: Value | undefined;
  for (let position = 0; position < operands.length; position++) {
    const operand = operands[position]!;
    const { type } = operand;
    if (scalarOf(type).kind !== (position === 0 ? "pointer" : "integer")) {
      const [subject, wanted] = position === 0 ? ["the base", "a pointer"] : ["an index", "an integer"];
      reportOperand(operand, `${subject} of \`getelementptr\``, wanted, context);
      return false;
    }
    if (type.kind !== "vector" || haveSameShape(type, (firstVector ??= operand).type)) continue;
    context.report({
      span: typedSpan(operand),
      message: "the vectors in a `getelementptr` must all have the same length",
      related: [{ span: typedSpan(firstVector), message: `this one is ${quoteType(firstVector.type)}` }],
    });
    return false;
  }
  return true;
}

function isNotOneNumber(index: Value): boolean {
  if (index.kind !== "vector" && index.kind !== "splat") return isNotNumber(index);
  const lanes = innerValues(index);
  return lanes.some(isNotNumber) || new Set(lanes.map(foldedInteger).filter((lane) => lane !== undefined)).size > 1;
}

function stepIntoStruct(struct: StructType, index: Value, context: Context): Type | undefined {
  const { type } = index;
  if (index.kind === "integer" && isInteger(type, 32)) {
    const member = struct.members[index.number];
    if (member) return member;
  }
  if (struct.state !== "defined") return undefined;
  const subject = `an index into the struct ${quoteType(struct)}`;
  if (!isInteger(scalarOf(type), 32) || (type.kind === "vector" && type.scalable)) {
    const isMember = index.kind === "integer" && struct.members[index.number];
    reportOperand(index, subject, "`i32`", context, isMember ? adviseWriting(`i32 ${index.number}`) : undefined);
    return undefined;
  }
  const position = structIndex(index, foldedInteger);
  const member = position === undefined ? undefined : struct.members[Number(position)];
  if (position !== undefined && !member) {
    context.report(noSuchMember(struct, BigInt.asIntN(32, position), index));
  } else if (isNotOneNumber(index)) {
    context.report({
      span: index,
      message: `${subject} must be a constant number${type.kind === "vector" ? ", the same in every element" : ""}`,
      help: "members differ in type, so only an array can be indexed at run time",
    });
  }
  return member;
}

function reportTooDeep(type: Type, index: Value, { statedType }: Operation, context: Context): void {
  if (isReported(type, context)) return;
  context.report({
    span: typedSpan(index),
    message: `this index steps into ${quoteType(type)}, which has no elements`,
    related: [{ span: statedType!, message: "the first index counts whole values of this type" }],
    help:
      type.kind === "pointer"
        ? "`getelementptr` never reads memory: `load` the pointer, and index from it with another `getelementptr`"
        : "drop the index, or name the array or struct that the base points to",
  });
}

function stepIntoVector(vector: VectorType, index: Value, { kind }: Operation, context: Context): Type {
  if (kind === "expression" || context.has(memoryFeatures.addressOfPartialByte)) return vector.element;
  if ((dataLayout(context.module).sizeInBits(vector.element) ?? 0) % 8 !== 0) {
    context.report({
      span: typedSpan(index),
      message: `the elements of ${quoteType(vector)} have no address, because they are not whole bytes`,
      help: "`load` the vector, and use `extractelement` or `insertelement`",
      acceptedBy: memoryFeatures.addressOfPartialByte,
    });
  }
  return vector.element;
}

function checkIndices(operation: Operation, context: Context): void {
  if (!checkOperands(operation, context) || contradictsPointee(operation)) return;
  const { operands } = operation;
  let type: Type | undefined = operation.statedType!.type;
  for (let position = 2; type && position < operands.length; position++) {
    const index = operands[position]!;
    if (type.kind === "struct") type = stepIntoStruct(type, index, context);
    else if (type.kind === "array") type = type.element;
    else if (type.kind === "vector") type = stepIntoVector(type, index, operation, context);
    else return reportTooDeep(type, index, operation, context);
  }
}

export const gepIndex = defineRule({
  id: "gep-index",
  summary: "`getelementptr` starts from a pointer, and its indices lead through its type",
  operation: { getelementptr: checkIndices },
});
