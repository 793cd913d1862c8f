import { globalUses } from "../../src/analysis/values/global-uses.js";
import { defineRule } from "../../src/engine/rule.js";
import { hasLocalLinkage, linkageOf } from "../../src/ir/globals.js";
import { quoteGlobal } from "../../src/ir/wording.js";

export const unusedSymbol = defineRule({
  id: "unused-symbol",
  summary: "every `private` or `internal` symbol is used",
  level: "off",
  module(module, { report }) {
    const locals = module.globals.filter((global) => hasLocalLinkage(global) && !global.damaged);
    if (locals.length === 0) return;
    const { uses, isComplete } = globalUses(module);
    if (!isComplete) return;
    const assembly = module.directives.flatMap(({ directive, value }) => (directive === "asm" ? [value.text] : []));
    const namedInAssembly = new Set(assembly.join("\n").split(/[^\w.$]+/));
    for (const global of locals) {
      // The linker keeps a comdat whole, and a named section may be read from its start to its end.
      if (global.comdat || global.section || namedInAssembly.has(global.name.text)) continue;
      if (uses.get(global)?.some(({ owner }) => owner !== global)) continue;
      report({
        span: global.nameSpan,
        message: `${quoteGlobal(global)} is \`${linkageOf(global)}\` and never used`,
        help: "delete it, or list it in `@llvm.used` to keep it",
      });
    }
  },
});
