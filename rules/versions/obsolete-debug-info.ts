import { defineRule } from "../../src/engine/rule.js";
import { retiredDebugFields, retiredLocation } from "../../src/llvm/versions/old-forms.js";
import { sliceText } from "../../src/source/span.js";
import { dropDebugInfo } from "../shared/drop-debug-info.js";

export const obsoleteDebugInfo = defineRule({
  id: "obsolete-debug-info",
  summary: "the debug info is not in an old format that LLVM no longer reads",
  module(module, { report }) {
    const form = module.oldForms.find(({ kind }) => kind === "debug-info");
    if (!form) return;
    const word = sliceText(module.source, form);
    const release = [...retiredDebugFields.values()].find((fields) => word in fields)?.[word];
    report({
      span: form,
      message: `this debug info is written as before LLVM ${release ?? retiredLocation.release}, which removed ${release ? "the field " : ""}\`${word}\``,
      related: form.effects.map((span) => ({ span, message: "the old debug info starts here" })),
      notes: ["the rest of the debug info is not checked"],
      help: "compile the source again with a newer compiler, or remove the debug info",
      fix: dropDebugInfo(module),
    });
  },
});
