import { resolveFunction } from "../../src/analysis/intrinsics/resolve.js";
import { defineRule } from "../../src/engine/rule.js";
import { namedCallee } from "../../src/ir/instructions.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { olderCallFix, olderDeclarationFix } from "./helpers/older-form-fixes.js";
import { suggestIntrinsic, versionsWith } from "./helpers/other-versions.js";

export const unknownIntrinsic = defineRule({
  id: "unknown-intrinsic",
  level: "warn",
  summary: "a declared `llvm.*` function is an intrinsic that LLVM knows",
  function(fn, context) {
    const { module, version, report } = context;
    if (fn.bodySpan || resolveFunction(module, fn)?.status !== "unknown") return;
    const others = versionsWith(module, fn.name.text, fn.valueType);
    const known =
      others && (others.until! < version ? `LLVM ${others.until} still has it` : `LLVM ${others.since} has it`);
    const fix = olderDeclarationFix(fn, context);
    report({
      span: fn.nameSpan,
      message: `${quoteGlobal(fn)} is no intrinsic of LLVM ${version}`,
      notes: ["LLVM takes it for an external function, so a call fails in code generation or in the linker"],
      help: known ? `${known}; choose the version with \`--llvm-version\`` : suggestIntrinsic(context, fn.name.text),
      fix,
    });
  },
  intrinsic: {
    "*"(instruction, context) {
      const fn = namedCallee(instruction.call);
      if (fn && resolveFunction(context.module, fn)!.status === "unknown") olderCallFix(instruction, context);
    },
  },
});
