import { mayRun } from "../../../src/analysis/flow/execution.js";
import { sourceOf, type Fact } from "../../../src/analysis/memory/domain/facts.js";
import { factOf } from "../../../src/analysis/memory/memory.js";
import { defineRule } from "../../../src/engine/rule.js";
import { opcodeSpan } from "../../../src/ir/instructions.js";
import type { Value } from "../../../src/ir/values.js";
import { isOwn, onEvents, together } from "../helpers/evidence.js";
import { comesFrom, sceneOfAccess } from "../helpers/places.js";

const help = "a `blockaddress` is only for `indirectbr`, and for comparing with null";

function blockAddressOf(fact: Fact): Value | undefined {
  return fact.kind === "literal" && fact.source.kind === "blockaddress" ? fact.source : undefined;
}

export const blockAddressMisuse = defineRule({
  id: "block-address-misuse",
  summary: "only `indirectbr` uses the address of a block, and it jumps to nothing else",
  level: "warn",
  body: together(
    onEvents("access", (access, { report }) => {
      const origin = blockAddressOf(access.address);
      if (!origin || !isOwn(access)) return;
      const { span, subject, cause } = sceneOfAccess(access);
      report({
        span,
        message: `${subject} through the address of a block`,
        related: comesFrom(origin, span),
        help,
        cause,
      });
    }),
    onEvents("call", (call, { report }) => {
      const origin = blockAddressOf(call.callee);
      if (!origin || !isOwn(call)) return;
      const span = call.instruction.call.callee;
      report({ span, message: "this calls the address of a block", related: comesFrom(origin, span), help });
    }),
  ),
  instruction: {
    indirectbr(instruction, { module, report }) {
      const address = instruction.operands[0]!;
      const target = factOf(module, instruction, address);
      if (address.type.kind !== "pointer" || target.kind === "undefined" || !mayRun(module, instruction)) return;
      if (instruction.operands.length === 1) {
        const message = "this `indirectbr` lists no destination";
        report({ span: opcodeSpan(instruction), message, help: "list every block that it may jump to" });
      } else if (target.kind === "null" || (target.kind === "pointer" && target.object.kind !== "foreign")) {
        const message = "this `indirectbr` jumps to something that is not the address of a block";
        report({
          span: address,
          message,
          related: comesFrom(sourceOf(target), address),
          help: "jump to a `blockaddress`",
        });
      }
    },
  },
});
