import { difference, knownNumber } from "../../../src/analysis/memory/domain/numbers.js";
import { defineRule } from "../../../src/engine/rule.js";
import { intrinsicName } from "../../../src/ir/instructions.js";
import { count } from "../../../src/ir/wording.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";
import { calledHere } from "../helpers/places.js";

export const memcpyOverlap = defineRule({
  id: "memcpy-overlap",
  summary: "the source and the destination of a `memcpy` do not overlap",
  level: "warn",
  body: onEvents("call", (event, { module, report }) => {
    if (!event.library?.disjoint) return;
    const { call } = event.instruction;
    const [to, from, size] = [event.args[0]!, event.args[1]!, knownNumber(event.args[2])];
    if (!size || to.kind !== "pointer" || from.kind !== "pointer" || to.object !== from.object) return;
    const distance = Math.abs(knownNumber(difference(to.offset, from.offset, event.conditions)) ?? Infinity);
    // The intrinsic, unlike the C function, may copy an object onto itself.
    if (distance >= size || (distance === 0 && intrinsicName(call)) || !isEvidence(module, event)) return;
    const [destination, source] = [call.args[0]!, call.args[1]!];
    const where =
      distance === 0 ? "the source is the same address" : `the source starts ${count(distance, "byte")} away`;
    report({
      span: destination,
      message: `the destination of this copy of ${count(size, "byte")} overlaps its source`,
      related: [{ span: source, message: where }, ...calledHere(event)],
      help: `use \`${intrinsicName(call) ? "llvm." : ""}memmove\``,
      cause: `${destination.start}`,
    });
  }),
});
