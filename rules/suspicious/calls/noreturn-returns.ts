import { mayRun } from "../../../src/analysis/flow/execution.js";
import { defineRule } from "../../../src/engine/rule.js";
import { findAttribute, hasAttribute } from "../../../src/ir/attributes.js";
import { opcodeSpan } from "../../../src/ir/instructions.js";
import { quoteGlobal } from "../../../src/ir/wording.js";

export const noreturnReturns = defineRule({
  id: "noreturn-returns",
  summary: "a `noreturn` function does not return",
  level: "warn",
  instruction: {
    ret(ret, { module, report }) {
      const owner = ret.block.body.function;
      const promise = findAttribute(owner.attributes, "noreturn");
      // The assembly of a naked function leaves it before the `ret`.
      if (!promise || hasAttribute(owner.attributes, "naked") || !mayRun(module, ret)) return;
      report({
        span: opcodeSpan(ret),
        message: `${quoteGlobal(owner)} is \`noreturn\`, but returns here`,
        related: [{ span: promise, message: "callers rely on this" }],
        help: "remove `noreturn`, or write `unreachable` if control never comes here",
      });
    },
  },
});
