import { argumentAttribute } from "../../../src/analysis/calls/call-attributes.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { stackObject } from "../../../src/analysis/memory/memory-objects.js";
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { defineRule } from "../../../src/engine/rule.js";
import { findFlag, intrinsicName } from "../../../src/ir/instructions.js";
import { knownCallee } from "../helpers/callees.js";
import { definedHere, quoteName } from "../helpers/places.js";

/** Intrinsics that take an address and never look behind it. */
const marker = /^llvm\.(lifetime|invariant|dbg|objectsize|ptrmask|prefetch|launder|strip|fake\.use|is\.constant)\b/;

export const tailCallStack = defineRule({
  id: "tail-call-stack",
  summary: "a `tail` call gets no pointer into its caller's stack",
  level: "warn",
  call(instruction, { module, report }) {
    const flag = findFlag(instruction, "tail") ?? findFlag(instruction, "musttail");
    if (!flag) return;
    const { call } = instruction;
    for (let index = 0; index < call.args.length; index++) {
      const argument = call.args[index]!;
      if (argument.kind !== "local" || argument.type.kind !== "pointer") continue;
      const origin = tracerOf(module).origin(argument);
      if (!origin || !stackObject(origin)) continue;
      const callee = knownCallee(module, call);
      if (["byval", "readnone"].some((name) => argumentAttribute(call, index, name, callee))) continue;
      if (marker.test(intrinsicName(call) ?? "") || !mayRun(module, instruction)) return;
      return report({
        span: argument,
        message: `this \`${flag.text}\` call gets a pointer to ${quoteName(origin, "a slot")}, on its caller's stack`,
        related: [
          { span: flag, message: "this promises that the callee does not touch the caller's stack" },
          ...definedHere(origin, "it is on the stack"),
        ],
        help: `remove \`${flag.text}\``,
      });
    }
  },
});
