import { defineBodyInModuleAnalysis } from "../../../src/analysis/body-in-module.js";
import { outcomeOf } from "../../../src/analysis/calls/returning.js";
import { isAmong, runsBefore } from "../../../src/analysis/flow/execution.js";
import { defineRule } from "../../../src/engine/rule.js";
import { findAttribute, hasAttribute } from "../../../src/ir/attributes.js";
import { opcodeSpan } from "../../../src/ir/instructions.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { remove } from "../../../src/source/edits.js";

/** A call that may not return can be how the function keeps its promise. */
const runsForCertain = defineBodyInModuleAnalysis((module, body) =>
  runsBefore(module, body, (call) => outcomeOf(module, call) !== "returns"),
);

export const noreturnReturns = defineRule({
  id: "noreturn-returns",
  summary: "a `noreturn` function does not return",
  level: "warn",
  instruction: {
    ret(ret, { module, report }) {
      const owner = ret.block.body.function;
      const promise = findAttribute(owner.attributes, "noreturn");
      // The assembly of a naked function leaves it before the `ret`.
      if (!promise || hasAttribute(owner.attributes, "naked") || !isAmong(runsForCertain(module, ret.block.body), ret))
        return;
      report({
        span: opcodeSpan(ret),
        message: `${quoteGlobal(owner)} is \`noreturn\`, but returns here`,
        related: [{ span: promise, message: "callers rely on this" }],
        help: "remove `noreturn`, or write `unreachable` if control never comes here",
        guess: [remove(promise)],
      });
    },
  },
});
