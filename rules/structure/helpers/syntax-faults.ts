import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import type { Report } from "../../../src/engine/rule.js";
import type { Module, Region, SyntaxFault } from "../../../src/ir/module.js";
import { maxTextBytes } from "../../../src/source/limits.js";
import { sliceText } from "../../../src/source/span.js";

export function reportOf(fault: SyntaxFault): Report {
  const { message, help, guess, note, instead, related } = fault;
  return {
    span: fault,
    message,
    help,
    guess,
    isUnreadable: true,
    notes: note === undefined ? undefined : [note],
    related: instead ? [{ span: instead, message: "this comes instead" }] : related,
  };
}

/** Whether the end of a module or body is missing, so that nobody knows what it would have defined. */
export function isCutShort({ syntaxFaults }: Region): boolean {
  return syntaxFaults.at(-1)?.cutsShort === true;
}

/** A quick test that spares parsing most bodies again. */
const mayHoldEntity = /^[ \t]*(?:de(?:clare|fine)\s|[@$!][^\n=]*=)|=\s*type\b/m;

const misplacedNames = defineModuleAnalysis((module) => {
  const names = new Set<string | undefined>();
  for (const global of module.globals) {
    if (global.kind !== "function" || !global.bodySpan) continue;
    const { start, end } = global.bodySpan;
    if (end - start <= maxTextBytes && !mayHoldEntity.test(sliceText(module.source, global.bodySpan))) continue;
    for (const { misplacedName } of module.parseBody(global).syntaxFaults) names.add(misplacedName);
  }
  return names;
});

/** Whether a top-level name, given with its sigil, may be defined in text that is left out or has a syntax error. */
export function mayBeDefinedUnseen(module: Module, name: string): boolean {
  return module.isFragment || isCutShort(module) || misplacedNames(module).has(name);
}
