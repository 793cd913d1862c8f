import { defineRule } from "../../src/engine/rule.js";
import type { Metadata } from "../../src/ir/metadata.js";
import { metadataFeatures } from "../../src/llvm/versions/metadata.js";
import { onInstructions } from "./helpers/attachments.js";
import { nodeOf } from "./helpers/operands.js";
import { oneOrMore, string, type Slot } from "./helpers/shapes.js";

const isTuple = (operand: Metadata): boolean => nodeOf(operand)?.kind === "tuple";

const remark: Slot = {
  expected: "a string",
  accepts: (operand, _, { has }) =>
    operand.kind === "string" || (isTuple(operand) && has(metadataFeatures.annotationTuples)),
  shape: { name: "a group of annotations", form: '!{!"text", ...}', rest: string },
  acceptedBy: (operand) => (isTuple(operand) ? metadataFeatures.annotationTuples : undefined),
};

export const annotation = defineRule({
  id: "annotation",
  summary: "`!annotation` lists strings",
  attachment: {
    annotation: onInstructions({ shape: { name: "`!annotation`", form: '!{!"text", ...}', ...oneOrMore(remark) } }),
  },
});
