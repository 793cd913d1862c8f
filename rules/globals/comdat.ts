import { isReplaced } from "../../src/analysis/intrinsics/resolve.js";
import { defineRule } from "../../src/engine/rule.js";
import { isDeclaration, linkageOf, type GlobalValue } from "../../src/ir/globals.js";
import { formatName } from "../../src/ir/names.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { hasCoffObjects } from "../../src/llvm/triple.js";
import { removeWithComma } from "../../src/source/list-edits.js";

/** What a global is, if that keeps it out of comdats. */
function obstacle(global: GlobalValue): string | undefined {
  if (isDeclaration(global)) return "only declared";
  const linkage = linkageOf(global);
  const isRefused = linkage === "available_externally" || (linkage === "common" && global.kind === "variable");
  return isRefused ? `\`${linkage}\`` : undefined;
}

export const comdat = defineRule({
  id: "comdat",
  summary: "only definitions are in a comdat, and on COFF the global that names one is not `private`",
  global(global, { module, report }) {
    const use = global.comdat;
    if (!use || global.kind === "alias" || global.kind === "ifunc") return;
    const reason = global.kind === "function" && isReplaced(module, global) ? undefined : obstacle(global);
    if (reason) {
      const message = `${quoteGlobal(global)} is ${reason}, so it cannot be in a comdat`;
      report({ span: use, message, help: "remove the `comdat`", guess: removeWithComma(module.source, use) ?? "" });
    } else if (!use.written && use.name.number >= 0) {
      const message = `${quoteGlobal(global)} has no name to give to its comdat`;
      report({ span: use, message, help: "write `comdat($name)`" });
    }
  },
  module(module, { version, report }) {
    const { triple } = module;
    if (!triple || module.comdats.length === 0 || !hasCoffObjects(triple.text, version)) return;
    for (const { name, nameSpan } of module.comdats) {
      const key = module.findGlobal(name.text);
      if (key?.linkage?.text !== "private") continue;
      report({
        span: key.linkage,
        message: `${quoteGlobal(key)} names the comdat \`${formatName("$", name)}\`, so it cannot be \`private\` in COFF`,
        related: [
          { span: nameSpan, message: "the comdat needs a symbol of this name" },
          { span: triple, message: "this target uses COFF" },
        ],
        help: "use `internal`, which keeps the symbol",
        guess: "internal",
      });
    }
  },
});
