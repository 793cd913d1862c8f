import { keepsDebugInfo } from "../../src/analysis/metadata/debug-version.js";
import { isInterposable } from "../../src/analysis/values/linkage.js";
import { makeFix } from "../../src/engine/finding.js";
import { defineRule } from "../../src/engine/rule.js";
import { namedCallee } from "../../src/ir/instructions.js";
import { findAttachment } from "../../src/ir/metadata.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { insert } from "../../src/source/edits.js";
import { debugAttachmentOf } from "./helpers/attached.js";

export const debugCallLocation = defineRule({
  id: "debug-call-location",
  summary: "a call that could be inlined has a `!dbg` location if caller and callee have debug info",
  call({ call, attachments, block, end }, { module, has, report }) {
    if (!keepsDebugInfo(module) || findAttachment(attachments, "dbg")) return;
    const callee = namedCallee(call);
    if (callee?.valueType !== call.functionType) return;
    const [outer, inner] = [debugAttachmentOf(block.body.function), debugAttachmentOf(callee)];
    if (outer?.node.kind !== "DISubprogram" || inner === undefined || inner.node.kind === "unknown") return;
    const isInlinable = callee.bodySpan !== undefined && !isInterposable(callee, module);
    if (!isInlinable && has(debugFeatures.locationOnlyForInlinable)) return;
    const nowhere = `!dbg !DILocation(line: 0, scope: !${outer.node.id})`;
    report({
      span: call.callee,
      message: `this call of ${quoteGlobal(callee)} needs a \`!dbg\` location`,
      related: [
        { span: outer, message: "the caller has debug info" },
        ...(inner === outer ? [] : [{ span: inner, message: "and so has the callee" }]),
      ],
      notes: ["if the call is inlined, the callee's locations must refer to that of the call"],
      help: `add \`, ${nowhere}\` if it has no place in the source`,
      guess: outer.node.id < 0 ? undefined : [insert(end, `, ${nowhere}`)],
      acceptedBy: isInlinable ? undefined : debugFeatures.locationOnlyForInlinable,
      fix:
        isInlinable || outer.node.id < 0
          ? undefined
          : makeFix("respelling", "give it the line 0", [insert(end, `, ${nowhere}`)]),
    });
  },
});
