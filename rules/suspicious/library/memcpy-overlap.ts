import { accessedSize } from "../../../src/analysis/memory/effects.js";
import { isMeantToRun } from "../../../src/analysis/flow/execution.js";
import { libraryFunction } from "../../../src/analysis/calls/library-calls.js";
import { callsLibrary } from "../../../src/analysis/screens.js";
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { defineRule, when } from "../../../src/engine/rule.js";
import { intrinsicName } from "../../../src/ir/instructions.js";
import { count } from "../../../src/ir/wording.js";
import { namedAddress } from "../helpers/named-address.js";

export const memcpyOverlap = defineRule({
  id: "memcpy-overlap",
  summary: "the source and the destination of a `memcpy` do not overlap",
  level: "warn",
  call: when(callsLibrary, (instruction, { module, report }) => {
    const { call } = instruction;
    if (!libraryFunction(module, call)?.disjoint) return;
    const size = accessedSize(module, tracerOf(module), instruction);
    if (!size) return;
    const [destination, source] = [call.args[0]!, call.args[1]!];
    const [to, from] = [namedAddress(module, destination), namedAddress(module, source)];
    if (!to || to.base !== from?.base) return;
    const distance = Math.abs(to.offset - from.offset);
    // The intrinsic, unlike the C function, may copy an object onto itself.
    if (distance >= size || (distance === 0 && intrinsicName(call)) || !isMeantToRun(module, instruction)) return;
    report({
      span: destination,
      message: `the destination of this copy of ${count(size, "byte")} overlaps its source`,
      related: [
        {
          span: source,
          message:
            distance === 0 ? "the source is the same address" : `the source starts ${count(distance, "byte")} away`,
        },
      ],
      help: `use \`${intrinsicName(call) ? "llvm." : ""}memmove\``,
    });
  }),
});
