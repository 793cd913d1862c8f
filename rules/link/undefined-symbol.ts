import { defineProgramRule } from "../../src/engine/link/program-rule.js";
import { internalNamesake, quoteSymbol, unresolvedUses } from "./helpers/symbols.js";

export const undefinedSymbol = defineProgramRule({
  id: "undefined-symbol",
  summary: "every symbol that a file uses is defined in one of the files, or in the C library",
  level: "off",
  program(program, report) {
    for (const namesakes of program.symbols) {
      for (const at of unresolvedUses(namesakes, program)) {
        if (internalNamesake(at, namesakes)) continue;
        const lost = namesakes.shared.find(({ item }) => program.resolution.discarded.has(item));
        if (lost) {
          report({
            at,
            message: `${quoteSymbol(at)} is used, but the linker discards its definition`,
            other: { at: lost, message: "another file's comdat of the same name replaces this one's" },
            help: "give the comdat the same members in every file",
          });
          continue;
        }
        report({
          at,
          message: `${quoteSymbol(at)} is used, but none of the checked files defines it`,
          help: "define it, or check the file that does; if a library provides it, suppress this finding",
        });
      }
    }
  },
});
