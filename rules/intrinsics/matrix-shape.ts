import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { Type, VectorType } from "../../src/ir/types.js";
import { typedSpan } from "../../src/ir/values.js";
import { quoteType } from "../../src/ir/wording.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";
import {
  argumentFault,
  checksByIntrinsic,
  declaredTypeFault,
  unsignedAt,
  type IntrinsicCall,
} from "./helpers/checks.js";

/** @param matrix the position of an argument, or -1 for the result; `rows` and `columns` are positions too */
function checkShape(call: IntrinsicCall, matrix: number, rows: number, columns: number): Report | undefined {
  const argument = call.args[matrix];
  const type = (argument?.type ?? call.result) as VectorType;
  const [height, width] = [unsignedAt(call, rows), unsignedAt(call, columns)];
  if (height === undefined || width === undefined || height * width === type.length) return undefined;
  return {
    span: argument ? typedSpan(argument) : call.instruction.statedType!,
    message: `a ${height} by ${width} matrix has ${height * width} elements, but ${quoteType(type)} has ${type.length}`,
    related: [
      { span: call.args[rows]!, message: "the rows" },
      { span: call.args[columns]!, message: "the columns" },
    ],
  };
}

function checkElements(call: IntrinsicCall, ...matrices: readonly Type[]): Report | undefined {
  const [first, ...others] = matrices.map((matrix) => (matrix as VectorType).element) as [Type, ...Type[]];
  if (first.kind !== "integer" && first.kind !== "float") {
    return declaredTypeFault(call, `works on integers or floating-point values, not ${quoteType(first)}`);
  }
  const other = others.find((element) => element !== first);
  return (
    other &&
    declaredTypeFault(call, `needs one element type throughout, not ${quoteType(first)} and ${quoteType(other)}`)
  );
}

function checkStride(call: IntrinsicCall, position: number, rows: number, { has }: Context): Report | undefined {
  const [stride, height] = [unsignedAt(call, position), unsignedAt(call, rows)];
  if (stride === undefined || height === undefined) return undefined;
  const { type } = call.args[position]!;
  if (type.kind === "integer" && type.bits > 64 && has(intrinsicFeatures.matrixStrideWidth)) {
    return argumentFault(call, position, "stride", "can have at most 64 bits");
  }
  return stride < height
    ? argumentFault(call, position, "stride", `must be at least ${height}, the number of rows`)
    : undefined;
}

export const matrixShape = defineRule({
  id: "matrix-shape",
  summary: "the vectors of a matrix intrinsic have the rows and columns that the call states",
  intrinsic: checksByIntrinsic({
    "matrix.multiply": (call, { has }) =>
      checkElements(call, call.result, call.args[0]!.type, call.args[1]!.type) ??
      checkShape(call, -1, 2, 4) ??
      (has(intrinsicFeatures.matrixOperandShapes)
        ? (checkShape(call, 0, 2, 3) ?? checkShape(call, 1, 3, 4))
        : undefined),
    "matrix.transpose": (call) => checkElements(call, call.result) ?? checkShape(call, -1, 1, 2),
    "matrix.column.major.load": (call, context) =>
      checkElements(call, call.result) ?? checkShape(call, -1, 3, 4) ?? checkStride(call, 1, 3, context),
    "matrix.column.major.store": (call, context) =>
      checkElements(call, call.args[0]!.type) ?? checkShape(call, 0, 4, 5) ?? checkStride(call, 2, 4, context),
  }),
});
