import { defineRule, forEachKey } from "../../../src/engine/rule.js";
import { defineBodyAnalysis } from "../../../src/analysis/analysis.js";
import { isNull } from "../../../src/analysis/values/constant-shapes.js";
import { findStringAttribute, hasAttribute } from "../../../src/ir/attributes.js";
import { intrinsicName } from "../../../src/ir/instructions.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { targetFeatures } from "../../../src/llvm/versions/targets.js";
import { addFunctionAttribute } from "../../shared/add-attribute.js";
import { reachesBackEnd } from "./helpers/code-generation.js";

/**
 * Splitting fills in the last argument of `llvm.coro.id`. The other kinds of coroutine, which start with
 * `llvm.coro.id.retcon` or `llvm.coro.id.async`, get their attribute from LLVM.
 */
const startsUnsplitCoroutine = defineBodyAnalysis(({ blocks }) =>
  blocks.some(({ instructions }) =>
    instructions.some(
      ({ call }) => call && intrinsicName(call) === "llvm.coro.id" && call.args[3] && isNull(call.args[3]),
    ),
  ),
);

export const unsplitCoroutine = defineRule({
  id: "unsplit-coroutine",
  summary: "a coroutine is marked `presplitcoroutine`",
  level: "warn",
  // Only the pass that splits a coroutine removes these.
  intrinsic: forEachKey(
    ["llvm.coro.suspend", "llvm.coro.end", "llvm.coro.size", "llvm.coro.align"],
    (instruction, { module, has, report }) => {
      const { body } = instruction.block;
      const fn = body.function;
      const hasKeyword = has(targetFeatures.presplitKeyword);
      const oldMark = findStringAttribute(fn.attributes, "coroutine.presplit");
      if (hasKeyword ? hasAttribute(fn.attributes, "presplitcoroutine") : oldMark) return;
      if (!startsUnsplitCoroutine(body) || !reachesBackEnd(module, instruction)) return;
      const attribute = hasKeyword ? "presplitcoroutine" : '"coroutine.presplit"="0"';
      report({
        span: fn.nameSpan,
        message: `${quoteGlobal(fn)} is a coroutine, but lacks \`${attribute}\``,
        related: [
          { span: instruction.call.callee, message: "the back end cannot compile this unless the coroutine is split" },
          ...(oldMark ? [{ span: oldMark, message: "only LLVM 14 reads this" }] : []),
        ],
        help: `write \`${attribute}\` after the parameters`,
        cause: String(fn.start),
        fix: addFunctionAttribute(module, fn, attribute),
      });
    },
  ),
});
