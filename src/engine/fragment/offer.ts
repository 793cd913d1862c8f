// Tells those who check a fragment as a whole module that there is a flag for it.
import type { Module } from "../../ir/module.js";
import type { LlvmVersion } from "../../llvm/version.js";
import { latin1Of } from "../../source/bytes.js";
import { fragmentLayoutOf } from "../../syntax/fragment/layout.js";
import { parseModule } from "../../syntax/parse-module.js";
import type { Finding } from "../finding.js";

/** Nobody pastes more. */
const largestFragment = 2 ** 18;
const advice = "if this is only a part of a module, check it with `--fragment`";
/** What a whole module has, even one that lacks much else. */
const moduleHeading = /^(?:target\s|source_filename|; ModuleID)/m;

/** Instructions that parse, with no function in the text. */
function isBareCode(module: Module): boolean {
  const functions = module.globals.flatMap((global) => (global.kind === "function" && global.bodySpan ? global : []));
  const hasInstruction = (definition: (typeof functions)[number]): boolean =>
    module.parseBody(definition).blocks.some(({ instructions }) => instructions.some(({ damaged }) => !damaged));
  return functions.every(({ isImplied }) => isImplied) && functions.some(hasInstruction);
}

/** Only definitions of functions, with the numbered attribute groups or nodes that a printed module ends in. */
function isCutFromModule(module: Module, text: string): boolean {
  const { globals, nodes, attributeGroups, typeDefinitions, syntaxFaults } = module;
  const hasMore = nodes.length + attributeGroups.length + typeDefinitions.length + syntaxFaults.length > 0;
  if (hasMore || !globals.every((global) => global.kind === "function" && global.bodySpan)) return false;
  return /^[^;"\n]*\s(?:#\d|![\w.]+ !\d)/m.test(text);
}

export function withFragmentOffered(source: Uint8Array, version: LlvmVersion, findings: Finding[]): Finding[] {
  const index = findings.findIndex(({ rule }) => rule === "syntax" || rule === "undefined-name");
  if (index < 0 || source.length > largestFragment) return findings;
  const text = latin1Of(source);
  if (moduleHeading.test(text)) return findings;
  const layout = fragmentLayoutOf(source);
  const module = parseModule(layout.text, version, undefined, layout);
  const finding = findings[index]!;
  const isFragment = finding.rule === "syntax" ? isBareCode(module) : isCutFromModule(module, text);
  if (!isFragment) return findings;
  return findings.with(index, { ...finding, help: finding.help ? `${advice}; otherwise, ${finding.help}` : advice });
}
