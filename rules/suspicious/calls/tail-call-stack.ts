import { argumentAttribute } from "../../../src/analysis/calls/call-attributes.js";
import { knownCallee } from "../../../src/analysis/calls/known-callee.js";
import { defineRule } from "../../../src/engine/rule.js";
import { findFlag, intrinsicName } from "../../../src/ir/instructions.js";
import { remove } from "../../../src/source/edits.js";
import { isOwn, onEvents } from "../helpers/evidence.js";
import { madeHere, quoteObject } from "../helpers/places.js";

/** Intrinsics that give an address back changed, and never look behind it. */
const addressChanger = /^llvm\.(ptrmask|launder|strip)\b/;

export const tailCallStack = defineRule({
  id: "tail-call-stack",
  summary: "a `tail` call gets no pointer into its caller's stack",
  level: "warn",
  body: onEvents("call", (event, { module, report }) => {
    const { instruction, args } = event;
    const flag = findFlag(instruction, "tail") ?? findFlag(instruction, "musttail");
    if (!flag || !isOwn(event)) return;
    const { call } = instruction;
    for (const [index, address] of args.entries()) {
      const argument = call.args[index]!;
      if (address.kind !== "pointer" || address.object.kind !== "stack" || argument.type.kind !== "pointer") continue;
      const callee = knownCallee(module, call);
      if (["byval", "readnone"].some((name) => argumentAttribute(call, index, name, callee))) continue;
      if (addressChanger.test(intrinsicName(call) ?? "")) return;
      return report({
        span: argument,
        message: `this \`${flag.text}\` call gets a pointer to ${quoteObject(address.object, "a slot")}, on its caller's stack`,
        related: [
          { span: flag, message: "this promises that the callee does not touch the caller's stack" },
          ...madeHere(address.object, "it is on the stack"),
        ],
        help: `remove \`${flag.text}\``,
        guess: [remove(flag)],
        cause: `${instruction.start}`,
      });
    }
  }),
});
