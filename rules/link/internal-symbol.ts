import { defineProgramRule } from "../../src/engine/link/program-rule.js";
import { internalNamesake, quoteSymbol, unresolvedUses } from "./helpers/symbols.js";

export const internalSymbol = defineProgramRule({
  id: "internal-symbol",
  summary: "no file uses a symbol that is `internal` or `private` in the file that defines it",
  level: "warn",
  program(program, report) {
    for (const namesakes of program.symbols) {
      for (const at of unresolvedUses(namesakes, program)) {
        const hidden = internalNamesake(at, namesakes);
        if (!hidden) continue;
        report({
          at,
          message: `${quoteSymbol(at)} is \`${hidden.item.linkage}\` in the file that defines it, so this file cannot use it`,
          other: { at: hidden, message: "defined here" },
          notes: ["the linker will find no definition"],
          help: `remove \`${hidden.item.linkage}\` from the definition`,
        });
      }
    }
  },
});
