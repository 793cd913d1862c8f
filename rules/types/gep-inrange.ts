import { dataLayout } from "../../src/analysis/types/data-layout.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { IntegerLiteral } from "../../src/ir/names.js";
import { scalarOf } from "../../src/ir/types.js";
import type { Value } from "../../src/ir/values.js";
import { constantFeatures } from "../../src/llvm/versions/types.js";

type Complaint = Omit<Report, "span">;

function faultOfBounds(
  bounds: readonly IntegerLiteral[],
  base: Value,
  { has, module }: Context,
): Complaint | undefined {
  if (!has(constantFeatures.inRangeBounds)) {
    return {
      message: "`inrange` takes no bounds in this version",
      help: "write `inrange` before the index that selects the range",
      acceptedBy: constantFeatures.inRangeBounds,
    };
  }
  const pointer = scalarOf(base.type);
  if (pointer.kind !== "pointer") return undefined;
  const bits = dataLayout(module).indexBits(pointer.addressSpace);
  const [low, high] = bounds.map(({ integer }) => BigInt.asIntN(bits, integer));
  return low! < high! ? undefined : { message: `the range from ${low} up to ${high} is empty` };
}

function faultOfMark({ has }: Context): Complaint | undefined {
  if (has(constantFeatures.inRangeIndex)) return undefined;
  return {
    message: "`inrange` no longer stands before an index",
    help: "write `getelementptr inrange(start, end) (...)`, with offsets in bytes from the result",
    acceptedBy: constantFeatures.inRangeIndex,
  };
}

export const gepInrange = defineRule({
  id: "gep-inrange",
  summary: "`inrange` has the form of the LLVM version, and its range is not empty",
  value: {
    expression({ operation: { details, operands } }, context) {
      const { inRange } = details;
      if (!inRange) return;
      const fault =
        inRange.bounds.length > 0 ? faultOfBounds(inRange.bounds, operands[0]!, context) : faultOfMark(context);
      if (fault) context.report({ span: inRange, ...fault });
    },
  },
});
