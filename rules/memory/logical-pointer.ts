import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { findModuleFlag } from "../../src/analysis/metadata/module-flags.js";
import { foldedInteger } from "../../src/analysis/values/folding.js";
import { defineRule, forEachKey, type Context } from "../../src/engine/rule.js";
import { opcodeSpan, type Instruction } from "../../src/ir/instructions.js";
import { memoryFeatures } from "../../src/llvm/versions/globals.js";

const requirement = defineModuleAnalysis((module) => {
  const flag = findModuleFlag(module, "require-logical-pointer");
  return { flag: flag?.value.kind === "value" && foldedInteger(flag.value.value) ? flag : undefined };
});

function checkInstruction(instruction: Instruction, { module, has, report }: Context): void {
  const flag = has(memoryFeatures.ignoredLogicalPointers) ? undefined : requirement(module).flag;
  if (!flag) return;
  const { opcode } = instruction;
  report({
    span: opcodeSpan(instruction),
    message: `a module that requires logical pointers cannot use \`${opcode}\``,
    related: [{ span: flag.node, message: "this flag requires them" }],
    help: `call \`@llvm.structured.${opcode === "alloca" ? "alloca" : "gep"}\`, or remove the flag`,
    acceptedBy: memoryFeatures.ignoredLogicalPointers,
  });
}

export const logicalPointer = defineRule({
  id: "logical-pointer",
  summary: "a module that requires logical pointers has no `alloca` or `getelementptr`",
  instruction: forEachKey(["alloca", "getelementptr"], checkInstruction),
});
