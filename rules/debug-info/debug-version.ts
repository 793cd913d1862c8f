import { isDebugCall } from "../../src/analysis/metadata/debug-markers.js";
import { isVersionInDoubt, keepsDebugInfo } from "../../src/analysis/metadata/debug-version.js";
import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { findModuleFlag } from "../../src/analysis/metadata/module-flags.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Module } from "../../src/ir/module.js";
import type { Span } from "../../src/source/span.js";
import { addVersionFlag } from "./helpers/wording.js";

const isDropped = defineModuleAnalysis((module) => !keepsDebugInfo(module) && !isVersionInDoubt(module));

const unitList = defineModuleAnalysis((module: Module) =>
  module.namedMetadata.filter(({ name, operands }) => name === "llvm.dbg.cu" && operands.length > 0),
);

function reportDropped(debugInfo: Span, { module, report }: Context): void {
  const flag = findModuleFlag(module, "Debug Info Version")?.value;
  report({
    span: flag ?? debugInfo,
    message: `LLVM drops all debug info, because the "Debug Info Version" flag is ${flag ? "not 3" : "missing"}`,
    help: flag ? "make it `i32 3`" : addVersionFlag,
    cause: "dropped",
  });
}

/** Debug info without a list of compile units is reported where it first occurs. */
function reportUnlisted(debugInfo: Span, context: Context): void {
  if (isDropped(context.module) && unitList(context.module).length === 0) reportDropped(debugInfo, context);
}

export const debugVersion = defineRule({
  id: "debug-version",
  summary: 'a module with debug info has the "Debug Info Version" flag, without which LLVM drops it',
  level: "warn",
  module(module, context) {
    const [list] = unitList(module);
    if (list && isDropped(module)) reportDropped(list.nameSpan, context);
  },
  attachment: { dbg: ({ attachment }, context) => reportUnlisted(attachment, context) },
  record: ({ record }, context) => reportUnlisted(record, context),
  intrinsic: {
    "llvm.dbg"(call, context) {
      if (isDebugCall(call, context.version)) reportUnlisted(call.call.callee, context);
    },
  },
});
