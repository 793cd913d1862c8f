import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { targetOf } from "../../../src/analysis/target.js";
import { globalUses } from "../../../src/analysis/values/global-uses.js";
import { defineRule, type Report } from "../../../src/engine/rule.js";
import { hasLocalLinkage, isDeclaration, type GlobalValue } from "../../../src/ir/globals.js";
import type { Module } from "../../../src/ir/module.js";
import type { Text } from "../../../src/ir/names.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { isStandardSection } from "../../../src/llvm/targets/sections.js";
import { isEmitted, targetChosenHere } from "./helpers/code-generation.js";
import { spellingOf, symbolOf, type Spelling } from "./helpers/symbols.js";

type Fault = Pick<Report, "related" | "help"> & { readonly problem: string };

const renameOrHide = "rename it, or make it `private` if no other module needs it";

/** What takes a name from the symbols: the sections that globals ask for, and the labels of `module asm`. */
const takenNames = defineModuleAnalysis(({ globals, directives }) => {
  const sections = new Map<string, Text>();
  for (const global of globals)
    if (global.section && isEmitted(global)) sections.set(global.section.text, global.section);
  const labels = new Map<string, Text>();
  const assembly = directives.filter(({ directive }) => directive === "asm").map(({ value }) => value);
  // A label within a macro or a condition may never be defined.
  if (!assembly.some(({ text }) => /\.(if|macro)|\/\*/.test(text))) {
    for (const lines of assembly) {
      for (const [, label] of lines.text.matchAll(/^[ \t]*([A-Za-z_.][\w.$]*):/gm)) labels.set(label!, lines);
    }
  }
  return { sections, labels };
});

/** A second definition that has the same symbol. One of the two has a prefix written out in its name. */
function twinOf(module: Module, spelling: Spelling, global: GlobalValue): GlobalValue | undefined {
  const { prefix, privatePrefix } = spelling;
  if (!global.name.text.startsWith("\x01") && !global.name.text.startsWith(privatePrefix)) return undefined;
  const symbol = symbolOf(spelling, global);
  return [prefix, privatePrefix + prefix]
    .map((start) => module.findGlobal(symbol.slice(start.length)))
    .find((other) => other && other !== global && isEmitted(other) && symbolOf(spelling, other) === symbol);
}

function clashOfDefinition(module: Module, spelling: Spelling, global: GlobalValue): Fault | undefined {
  const twin = twinOf(module, spelling, global);
  if (twin) {
    const related = [{ span: twin.nameSpan, message: "the other definition" }];
    return { problem: `becomes the same symbol as ${quoteGlobal(twin)}`, related, help: "rename one of them" };
  }
  const { sections, labels } = takenNames(module);
  if (sections.size === 0 && labels.size === 0) return undefined;
  const symbol = symbolOf(spelling, global);
  const [section, label] = [spelling.format === "other" ? undefined : sections.get(symbol), labels.get(symbol)];
  if (section) {
    const related = [{ span: section, message: "the section is named here" }];
    return { problem: "has the name of a section", related, help: "rename it or the section" };
  }
  const related = label && [{ span: label, message: "the label is here" }];
  return (
    related && { problem: "is also defined in `module asm`", related, help: "only declare it, or rename one of them" }
  );
}

function faultInObjectFile(module: Module, spelling: Spelling, global: GlobalValue): Fault | undefined {
  const { format, privatePrefix } = spelling;
  const clash = isEmitted(global) ? clashOfDefinition(module, spelling, global) : undefined;
  // The faults below lie in a symbol's first characters, and most names start with a letter or `_`.
  if (clash || format === "other" || global.name.text.charCodeAt(0) >= 0x41) return clash;
  const symbol = symbolOf(spelling, global);
  if (isStandardSection(format, symbol)) return { problem: "has the name of a section", help: renameOrHide };
  if (/^\d[\w.$]*$/.test(symbol))
    return { problem: "starts with a digit, so the assembler reads a number", help: renameOrHide };
  if (!isDeclaration(global) || privatePrefix !== ".L" || !symbol.startsWith(".L")) return undefined;
  if (takenNames(module).labels.has(symbol) || twinOf(module, spelling, global)) return undefined;
  return {
    problem: "cannot come from another module: a name that starts with `.L` stays in its file",
    help: "rename it",
  };
}

/** The back end renames a local symbol, but must keep the name of any other. */
function faultInPtx(module: Module, global: GlobalValue): Fault | undefined {
  if (hasLocalLinkage(global) || /^[A-Za-z_$%][\w$]*$/.test(global.name.text.replace("\x01", ""))) return undefined;
  return {
    problem: "is not a name in PTX, which has only letters, digits, `_` and `$`",
    related: targetChosenHere(module),
    help: "rename it, or make it `internal` if no other module needs it",
  };
}

function findFault(module: Module, global: GlobalValue): Fault | undefined {
  if (targetOf(module).triple.startsWith("nvptx")) return faultInPtx(module, global);
  const spelling = spellingOf(module);
  return spelling ? faultInObjectFile(module, spelling, global) : undefined;
}

export const symbolName = defineRule({
  id: "symbol-name",
  summary: "the assembler can take the name of each global",
  level: "warn",
  global(global, { module, report }) {
    if (global.name.number >= 0 || global.name.isReserved) return;
    const fault = findFault(module, global);
    if (!fault || (!isEmitted(global) && !globalUses(module).uses.has(global))) return;
    const { problem, related, help } = fault;
    report({ span: global.nameSpan, message: `${quoteGlobal(global)} ${problem}`, related, help });
  },
});
