import { isVerifiedNode } from "../../src/analysis/metadata/metadata-reach.js";
import { defineRule } from "../../src/engine/rule.js";
import { metadataChecks } from "../../src/llvm/versions/metadata.js";
import { onInstructions } from "./helpers/attachments.js";
import { nodeOf, stringOf, tupleOperands } from "./helpers/operands.js";
import { before, integerSlot, shapeFault, string, type Shape, type Slot } from "./helpers/shapes.js";

const accessGroup: Slot = {
  expected: "an empty `distinct` node",
  accepts(operand) {
    const group = nodeOf(operand);
    return group !== undefined && group.distinct && tupleOperands(group)?.length === 0;
  },
};

const tripCountName = "llvm.loop.estimated_trip_count";

const tripCount: Shape = {
  name: "an estimated trip count",
  form: `!{!"${tripCountName}", i32 COUNT}`,
  required: [string, integerSlot("an integer of at most 32 bits", (_, bits) => bits <= 32)],
};

export const loopMetadata = defineRule({
  id: "loop-metadata",
  summary: "access groups and estimated trip counts have the form that LLVM expects",
  attachment: {
    // A single group has no operands, and so passes as an empty list.
    "llvm.access.group": onInstructions({
      checkedBy: metadataChecks.accessGroups,
      shape: { name: "a list of access groups", form: "!{!GROUP, ...}", rest: accessGroup },
    }),
  },
  node: {
    tuple(node, context) {
      const name = node.operands[0];
      // Comparing lengths first spares decoding the strings of all other tuples.
      if (!name || name.end - name.start < tripCountName.length || stringOf(name) !== tripCountName) return;
      if (!context.has(metadataChecks.tripCounts)) return;
      const fault = shapeFault({ node, start: node.start, end: node.end }, tripCount, context);
      if (fault && isVerifiedNode(node, context.module)) {
        context.report({ ...fault, acceptedBy: before(metadataChecks.tripCounts) });
      }
    },
  },
});
