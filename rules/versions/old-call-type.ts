import type { Fix } from "../../src/engine/finding.js";
import { defineRule } from "../../src/engine/rule.js";
import { wordingOf } from "./helpers/old-form-wording.js";
import { hasRemovedSyntax } from "./helpers/respellings.js";

export const oldCallType = defineRule({
  id: "old-call-type",
  summary: "no call writes its function type with a `*` after it, as LLVM did before 3.7",
  level: "warn",
  body({ oldForms }, { module, report }) {
    // In a file that LLVM rejects for its age, `removed-syntax` takes these calls along.
    if (oldForms.length === 0 || hasRemovedSyntax(module)) return;
    for (const form of oldForms) {
      const { message, help } = wordingOf(form, module.source);
      const fix: Fix = { description: "make this the type of the callee", kind: "guess", edits: [form.respelling!] };
      report({ span: form, message, label: "LLVM reads this as the type of the result", help, fix });
    }
  },
});
