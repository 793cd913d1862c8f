import { freedUses } from "../../../src/analysis/lifetime/heap-lives.js";
import { defineRule } from "../../../src/engine/rule.js";
import { describeCallee } from "./helpers/dead-uses.js";

export const doubleFree = defineRule({
  id: "double-free",
  summary: "memory is released only once",
  level: "warn",
  body(body, { module, report }) {
    for (const { user, operand, end, isRelease } of freedUses(module, body)) {
      if (!isRelease) continue;
      const first = end.cause === user ? "the turn before releases it here" : "it is first released here";
      report({
        span: user.operands[operand]!,
        message: `this call releases memory that ${describeCallee(module, end.cause)} has released already`,
        related: [{ span: end.cause.call!.callee, message: first }],
        help: "release it only once on each path",
      });
    }
  },
});
