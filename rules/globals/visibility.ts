import { specialVisibility } from "../../src/analysis/values/linkage.js";
import { defineRule } from "../../src/engine/rule.js";
import { hasLocalLinkage, linkageOf } from "../../src/ir/globals.js";
import { quoteGlobal } from "../../src/ir/wording.js";

export const visibility = defineRule({
  id: "visibility",
  summary: "a `private` or `internal` global has the default visibility",
  global(global, { report }) {
    const written = specialVisibility(global);
    if (!written || !hasLocalLinkage(global)) return;
    report({
      span: written,
      message: `${quoteGlobal(global)} is \`${linkageOf(global)}\`, and cannot be \`${written.text}\` as well`,
      help: `remove \`${written.text}\`: nothing outside this module sees the name anyway`,
      guess: "",
    });
  },
});
