import { defineBodyInModuleAnalysis } from "../../../src/analysis/body-in-module.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { growsStack } from "../../../src/analysis/flow/growing-allocas.js";
import { isStaticAlloca } from "../../../src/analysis/memory/steps/allocation.js";
import { defineRule } from "../../../src/engine/rule.js";
import { headSpan, type Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { hoistAllocas } from "./helpers/hoist-allocas.js";

function isFaulty(module: Module, it: Instruction): boolean {
  return it.opcode === "alloca" && !it.damaged && growsStack(module, it) && mayRun(module, it);
}

const fixesOf = defineBodyInModuleAnalysis((module, body) => {
  const allocas = body.blocks.flatMap(({ instructions }) => instructions.filter((it) => isFaulty(module, it)));
  return hoistAllocas(module, body, allocas);
});

export const allocaInLoop = defineRule({
  id: "alloca-in-loop",
  summary: "no `alloca` in a loop makes the stack grow on every turn",
  level: "warn",
  instruction: {
    alloca(alloca, { module, report }) {
      if (!isFaulty(module, alloca)) return;
      report({
        span: headSpan(alloca),
        message: "this `alloca` takes more of the stack on every turn of its loop",
        notes: ["the memory is given back only when the function returns"],
        help: `${isStaticAlloca(alloca) ? "move it to the entry block" : "allocate once before the loop"}, or put it between \`llvm.stacksave\` and \`llvm.stackrestore\``,
        fix: fixesOf(module, alloca.block.body).get(alloca),
      });
    },
  },
});
