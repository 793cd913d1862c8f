import { isDebugCall } from "../../src/analysis/metadata/debug-markers.js";
import { isVersionInDoubt, keepsDebugInfo } from "../../src/analysis/metadata/debug-version.js";
import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { findModuleFlag } from "../../src/analysis/metadata/module-flags.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Module } from "../../src/ir/module.js";
import type { Span } from "../../src/source/span.js";
import { dropDebugInfo } from "../shared/drop-debug-info.js";
import { addVersionFlag } from "./helpers/wording.js";

const isDropped = defineModuleAnalysis((module) => !keepsDebugInfo(module) && !isVersionInDoubt(module));

const unitList = defineModuleAnalysis((module: Module) =>
  module.namedMetadata.filter(({ name, operands }) => name === "llvm.dbg.cu" && operands.length > 0),
);

const obsoleteHelp = "it is written as before LLVM 3.7: compile the source again, or remove the debug info";

function reportDropped(debugInfo: Span, { module, report }: Context): void {
  const flag = findModuleFlag(module, "Debug Info Version")?.value;
  // Before LLVM 3.7 debug info was made of tuples, which no flag can bring back.
  const isObsolete = unitList(module)[0]?.operands[0]?.node.kind === "tuple";
  report({
    span: flag ?? debugInfo,
    message: `LLVM drops all debug info, because the "Debug Info Version" flag is ${flag ? "not 3" : "missing"}`,
    help: isObsolete ? obsoleteHelp : flag ? "make it `i32 3`" : addVersionFlag,
    fix: isObsolete ? dropDebugInfo(module) : undefined,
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
