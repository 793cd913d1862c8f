import { deadSlotUses } from "../../../src/analysis/lifetime/stack-lives.js";
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import type { CallInstruction } from "../../../src/ir/instructions.js";
import { quoteName } from "../helpers/places.js";
import { describeHarm } from "./helpers/dead-uses.js";

function check(end: CallInstruction, intrinsic: string, { module, report }: Context): void {
  for (const use of deadSlotUses(module, end.block.body).get(end) ?? []) {
    const harm = describeHarm(module, use);
    if (!harm) continue;
    const pointer = use.user.operands[use.operand]!;
    const slot = quoteName(tracerOf(module).origin(pointer)!, "a slot");
    report({
      span: pointer,
      message: `${harm} ${slot} after \`${intrinsic}\` has ended its life`,
      related: [{ span: end.call.callee, message: "its life ends here" }],
      notes: ["other data may be in its place on the stack by now"],
      help: `call \`${intrinsic}\` after the last use of ${slot}`,
      cause: `${end.start} ${slot}`,
    });
  }
}

export const useAfterScope = defineRule({
  id: "use-after-scope",
  summary: "a stack slot is not used after `llvm.lifetime.end` or `llvm.stackrestore`",
  level: "warn",
  intrinsic: {
    "llvm.lifetime.end": (call, context) => check(call, "llvm.lifetime.end", context),
    "llvm.stackrestore": (call, context) => check(call, "llvm.stackrestore", context),
  },
});
