import type { Program } from "../../src/analysis/link/program.js";
import type { ComdatConflict, SymbolClash } from "../../src/analysis/link/resolve.js";
import type { ComdatSummary, SymbolSummary } from "../../src/analysis/link/summary.js";
import { defineProgramRule, type ProgramReport } from "../../src/engine/link/program-rule.js";
import { formatName } from "../../src/ir/names.js";
import { count } from "../../src/ir/wording.js";
import { arrayPartReports } from "./helpers/array-parts.js";
import { incomparable, quoteSymbol } from "./helpers/symbols.js";

const quote = (sigil: "$" | "@", text: string): string => `\`${formatName(sigil, { text, number: -1 })}\``;

type Wording = Pick<ProgramReport, "message" | "notes" | "help">;

function comdatWording(conflict: ComdatConflict<SymbolSummary, ComdatSummary>): Wording {
  const { clash, kept, next, keptKey, nextKey } = conflict;
  const comdat = `the comdat ${quote("$", next.name)} is \`${next.selection}\``;
  const key = quote("@", next.name);
  const where = kept.selection === next.selection ? "in two files" : `here and \`${kept.selection}\` in another file`;
  switch (clash) {
    case "selection":
      return {
        message: `${comdat} here, but \`${kept.selection}\` in another file`,
        help: "give it the same selection kind in every file",
      };
    case "key":
      return {
        message: `${comdat} ${where}, so ${key} has to be a variable in both`,
        notes: ["`llvm-link` chooses between such comdats by the variable that has their name"],
        help: "write `comdat any` in every file",
      };
    case "size":
      return {
        message: `${comdat}, but ${key} has ${count(nextKey!.bytes!, "byte")} here and ${keptKey!.bytes} in another file`,
        help: `give ${key} the same size in every file, or write \`comdat largest\``,
      };
    case "content":
      return {
        message: `${comdat}, but ${key} has another initializer here than in another file`,
        notes: nextKey!.content === undefined ? [incomparable] : [],
        help: `give ${key} the same initializer in every file, or write \`comdat any\``,
      };
  }
}

function symbolReport({ kept, next }: SymbolClash<SymbolSummary>, program: Program): ProgramReport {
  const at = program.locate(next);
  const other = { at: program.locate(kept), message: "first defined here" };
  if (kept.linkage === "appending" || next.linkage === "appending") {
    const [here, there] = next.linkage === "appending" ? ["is", "not"] : ["is not", "is"];
    const message = `${quoteSymbol(at)} ${here} \`appending\` here, but ${there} in another file`;
    return { at, other, message, help: "make it `appending` in every file that defines it" };
  }
  return {
    at,
    other,
    message: `${quoteSymbol(at)} is defined in two files`,
    notes: ["the linker refuses a symbol that is defined twice"],
    help: "keep one definition and declare it in the other files; or make each `internal`, or `linkonce_odr` if they are the same",
  };
}

export const duplicateSymbol = defineProgramRule({
  id: "duplicate-symbol",
  summary: "no two files define one symbol, unless the linker may choose between the definitions",
  level: "warn",
  program(program, report) {
    const { comdatConflicts, symbolClashes, orphans } = program.resolution;
    for (const conflict of comdatConflicts) {
      const other = { at: program.locate(conflict.kept), message: "first defined here" };
      report({ at: program.locate(conflict.next), other, ...comdatWording(conflict) });
    }
    for (const clash of symbolClashes) report(symbolReport(clash, program));
    for (const orphan of orphans) {
      const at = program.locate(orphan);
      report({
        at,
        message: `${quoteSymbol(at)} is still used when another file's larger comdat ${quote("$", orphan.comdat!)} replaces the one that it is in`,
        help: "give the comdat the same members in every file, and use its `internal` and `private` ones only from inside it",
      });
    }
    for (const namesakes of program.symbols) for (const found of arrayPartReports(namesakes)) report(found);
  },
});
