import { likelyLayout } from "../../../src/analysis/types/likely-layout.js";
import { defineRule } from "../../../src/engine/rule.js";
import { opcodeSpan } from "../../../src/ir/instructions.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";

export const truncatedPointer = defineRule({
  id: "truncated-pointer",
  summary: "an address that was cut to fewer bits is not used as a pointer again",
  level: "warn",
  body: onEvents("rebuild", (event, { module, report }) => {
    const { cutBy, instruction } = event;
    const { type } = instruction;
    const bits = likelyLayout(module).pointerBits(type.kind === "pointer" ? type.addressSpace : 0);
    if (cutBy.type.kind !== "integer" || cutBy.type.bits >= bits || !isEvidence(module, event)) return;
    report({
      span: cutBy.statedType!,
      message: `this keeps only ${cutBy.type.bits} of the ${bits} bits of an address, which is later made a pointer again`,
      related: [{ span: opcodeSpan(instruction), message: "it is made a pointer here" }],
      help: `keep the address as a pointer, or in an \`i${bits}\``,
      cause: `${cutBy.start}`,
    });
  }),
});
