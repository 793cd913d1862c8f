import { memoryAccesses } from "../../../src/analysis/memory/accesses.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { stackObject } from "../../../src/analysis/memory/memory-objects.js";
import { isUnusualCall } from "../../../src/analysis/screens.js";
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { isUndefined } from "../../../src/analysis/memory/tracer.js";
import { isNull } from "../../../src/analysis/values/constant-shapes.js";
import { defineRule, when } from "../../../src/engine/rule.js";
import { opcodeSpan } from "../../../src/ir/instructions.js";
import { comesFrom, describeAccess } from "../helpers/places.js";

const help = "a `blockaddress` is only for `indirectbr`, and for comparing with null";

export const blockAddressMisuse = defineRule({
  id: "block-address-misuse",
  summary: "only `indirectbr` uses the address of a block, and it jumps to nothing else",
  level: "warn",
  body(body, { module, report }) {
    for (const access of memoryAccesses(module, body)) {
      const { origin, pointer, instruction } = access;
      if (origin.kind !== "blockaddress" || !mayRun(module, instruction)) continue;
      const message = `${describeAccess(access)} through the address of a block`;
      report({ span: pointer, message, related: comesFrom(origin, pointer), help });
    }
  },
  call: when(isUnusualCall, (instruction, { module, report }) => {
    const { callee } = instruction.call;
    if (callee.kind === "global") return;
    const origin = tracerOf(module).value(callee);
    if (origin.kind !== "blockaddress" || !mayRun(module, instruction)) return;
    report({ span: callee, message: "this calls the address of a block", related: comesFrom(origin, callee), help });
  }),
  instruction: {
    indirectbr(instruction, { module, report }) {
      const address = instruction.operands[0]!;
      const origin = tracerOf(module).value(address);
      if (address.type.kind !== "pointer" || isUndefined(origin)) return;
      if (instruction.operands.length === 1) {
        if (!mayRun(module, instruction)) return;
        const message = "this `indirectbr` lists no destination";
        report({ span: opcodeSpan(instruction), message, help: "list every block that it may jump to" });
      } else if ((isNull(origin) || origin.kind === "global" || stackObject(origin)) && mayRun(module, instruction)) {
        const message = "this `indirectbr` jumps to something that is not the address of a block";
        report({ span: address, message, related: comesFrom(origin, address), help: "jump to a `blockaddress`" });
      }
    },
  },
});
