import { resolveCallee } from "../../../src/analysis/intrinsics/resolve.js";
import { targetOf } from "../../../src/analysis/target.js";
import { defineRule, forEachKey } from "../../../src/engine/rule.js";
import { targetNames } from "../../../src/llvm/intrinsics/data/contents.generated.js";
import { firstPart } from "../../../src/llvm/intrinsics/table.js";
import { quoteArchitecture, reachesBackEnd, targetChosenHere } from "./helpers/code-generation.js";

export const foreignIntrinsic = defineRule({
  id: "foreign-intrinsic",
  summary: "a target's intrinsic is called only in a module for that target",
  level: "warn",
  intrinsic: forEachKey(
    targetNames.map((family) => `llvm.${family}`),
    (instruction, { module, report }) => {
      const { backEnd, triple } = targetOf(module);
      // SPIR-V for AMD's runtime keeps that GPU's intrinsics for a later compiler.
      if (!backEnd || /^spirv.*-amdhsa/.test(triple)) return;
      // An old intrinsic may be rewritten into plain instructions, and then has no name here.
      const { status, name } = resolveCallee(module, instruction.call)!;
      const family = firstPart(name);
      if (status !== "valid" || !targetNames.includes(family) || backEnd.intrinsicFamilies.includes(family)) return;
      if (!reachesBackEnd(module, instruction)) return;
      report({
        span: instruction.call.callee,
        message: `the back end for ${quoteArchitecture(module)} cannot compile \`llvm.${name}\``,
        label: "an intrinsic of another target",
        related: targetChosenHere(module),
        help: `use an intrinsic that every target has, or name a target that has the \`llvm.${family}\` intrinsics`,
        cause: name,
      });
    },
  ),
});
