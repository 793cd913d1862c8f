import { isStrong, type LinkedSymbol } from "../../src/analysis/link/program.js";
import { defineProgramRule } from "../../src/engine/link/program-rule.js";
import { formatName } from "../../src/ir/names.js";
import { quoteSymbol } from "./helpers/symbols.js";

const quoteComdat = (text: string): string => `\`${formatName("$", { text, number: -1 })}\``;

/** `any` gives way to `largest`; every other kind has to be the same in all files. */
function agree(left: string, right: string): boolean {
  return left === right || [left, right].every((selection) => selection === "any" || selection === "largest");
}

function isAppending({ item }: LinkedSymbol): boolean {
  return item.linkage === "appending";
}

export const duplicateSymbol = defineProgramRule({
  id: "duplicate-symbol",
  summary: "no two files define one symbol, unless the linker may choose between the definitions",
  level: "warn",
  program(program, report) {
    const keptTwice = new Set<string>();
    for (const [first, ...others] of program.gather(
      ({ comdats }) => comdats,
      ({ name }) => name,
    )) {
      const { name, selection } = first!.item;
      const clashing = others.filter(({ item }) => !agree(item.selection, selection));
      if (selection === "nodeduplicate" && clashing.length === 0) keptTwice.add(name);
      for (const at of clashing) {
        report({
          at,
          message: `the comdat ${quoteComdat(name)} is \`${at.item.selection}\` here, but \`${selection}\` in another file`,
          other: { at: first!, message: "first defined here" },
          help: "give it the same selection kind in every file",
        });
      }
    }
    for (const { shared } of program.symbols) {
      const [first, ...others] = shared.filter((symbol) => isStrong(symbol) || isAppending(symbol));
      for (const at of others) {
        const { comdat } = at.item;
        if (comdat !== undefined && comdat === first!.item.comdat && !keptTwice.has(comdat)) continue;
        if (isAppending(at) && isAppending(first!)) continue;
        report({
          at,
          message: `${quoteSymbol(at)} is defined in two files`,
          other: { at: first!, message: "first defined here" },
          notes: ["the linker refuses a symbol that is defined twice"],
          help: "keep one definition and declare it in the other files; or make each `internal`, or `linkonce_odr` if they are the same",
        });
      }
    }
  },
});
