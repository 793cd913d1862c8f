import { dataLayout } from "../../src/analysis/types/data-layout.js";
import { makeFix } from "../../src/engine/finding.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { Operation } from "../../src/ir/instructions.js";
import type { IntegerLiteral } from "../../src/ir/names.js";
import { scalarOf } from "../../src/ir/types.js";
import { constantFeatures } from "../../src/llvm/versions/types.js";
import { removeWord } from "../../src/source/edits.js";
import { boundsAsMark } from "./helpers/inrange-forms.js";

type Complaint = Omit<Report, "span">;

function faultOfBounds(
  bounds: readonly IntegerLiteral[],
  operation: Operation,
  { has, module }: Context,
): Complaint | undefined {
  if (!has(constantFeatures.inRangeBounds)) {
    return {
      message: "`inrange` takes no bounds in this version",
      help: "write `inrange` before the index that selects the range",
      acceptedBy: constantFeatures.inRangeBounds,
      fix: boundsAsMark(operation, module),
    };
  }
  const pointer = scalarOf(operation.operands[0]!.type);
  if (pointer.kind !== "pointer") return undefined;
  const bits = dataLayout(module).indexBits(pointer.addressSpace);
  const [low, high] = bounds.map(({ integer }) => BigInt.asIntN(bits, integer));
  return low! < high! ? undefined : { message: `the range from ${low} up to ${high} is empty` };
}

function faultOfMark(operation: Operation, { has, module }: Context): Complaint | undefined {
  if (has(constantFeatures.inRangeIndex)) return undefined;
  return {
    message: "`inrange` no longer stands before an index",
    help: "write `getelementptr inrange(start, end) (...)`, with offsets in bytes from the result",
    acceptedBy: constantFeatures.inRangeIndex,
    // No form suits the versions on both sides, and a file may have to.
    fix: makeFix("hint-loss", "leave `inrange` out", [removeWord(module.source, operation.details.inRange!)]),
  };
}

export const gepInrange = defineRule({
  id: "gep-inrange",
  summary: "`inrange` has the form of the LLVM version, and its range is not empty",
  value: {
    expression({ operation }, context) {
      const { inRange } = operation.details;
      if (!inRange) return;
      const fault =
        inRange.bounds.length > 0 ? faultOfBounds(inRange.bounds, operation, context) : faultOfMark(operation, context);
      if (fault) context.report({ span: inRange, ...fault });
    },
  },
});
