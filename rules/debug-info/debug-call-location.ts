import { keepsDebugInfo } from "../../src/analysis/debug-version.js";
import { findModuleFlag } from "../../src/analysis/module-flags.js";
import { defineRule } from "../../src/engine/rule.js";
import { hasLocalLinkage, linkageOf, type FunctionValue } from "../../src/ir/globals.js";
import { namedCallee } from "../../src/ir/instructions.js";
import { findAttachment } from "../../src/ir/metadata.js";
import type { Module } from "../../src/ir/module.js";
import { integerValue } from "../../src/ir/values.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { debugAttachmentOf } from "./attached.js";

const replaceableLinkages = new Set(["weak", "linkonce", "common", "extern_weak"]);

/** The linker or loader may put another body in its place. */
function isInterposable(callee: FunctionValue, module: Module): boolean {
  if (replaceableLinkages.has(linkageOf(callee))) return true;
  const flag = findModuleFlag(module, "SemanticInterposition")?.value;
  if (flag?.kind !== "value" || !integerValue(flag.value)) return false;
  const isHidden = callee.visibility !== undefined && callee.visibility.text !== "default";
  return callee.preemption?.text !== "dso_local" && !isHidden && !hasLocalLinkage(callee);
}

export const debugCallLocation = defineRule({
  id: "debug-call-location",
  summary: "a call that could be inlined has a `!dbg` location if caller and callee have debug info",
  call({ call, attachments, block }, { module, has, report }) {
    if (!keepsDebugInfo(module) || findAttachment(attachments, "dbg")) return;
    const callee = namedCallee(call);
    if (callee?.valueType !== call.functionType) return;
    const [outer, inner] = [debugAttachmentOf(block.body.function), debugAttachmentOf(callee)];
    if (outer?.node.kind !== "DISubprogram" || inner === undefined || inner.node.kind === "unknown") return;
    const isInlinable = callee.bodySpan !== undefined && !isInterposable(callee, module);
    if (!isInlinable && has(debugFeatures.locationOnlyForInlinable)) return;
    report({
      span: call.callee,
      message: `this call of ${quoteGlobal(callee)} needs a \`!dbg\` location`,
      related: [
        { span: outer, message: "the caller has debug info" },
        ...(inner === outer ? [] : [{ span: inner, message: "and so has the callee" }]),
      ],
      notes: ["if the call is inlined, the callee's locations must refer to that of the call"],
      help: `add \`!dbg !DILocation(line: 0, scope: !${outer.node.id})\` if it has no place in the source`,
      acceptedBy: isInlinable ? undefined : debugFeatures.locationOnlyForInlinable,
    });
  },
});
