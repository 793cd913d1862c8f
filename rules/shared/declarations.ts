import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import type { Module } from "../../src/ir/module.js";
import { formatName } from "../../src/ir/names.js";
import { insert, type Edit } from "../../src/source/edits.js";
import { isLineEnd, lineEndAt } from "../../src/source/own-lines.js";

/** After the last function if its line ends there, and else at the end of the file. */
const placeOf = defineModuleAnalysis(({ globals, source }) => {
  const last = globals.findLast(({ kind }) => kind === "function");
  const end = last?.kind === "function" ? (last.bodySpan ?? last).end : source.length;
  return { offset: isLineEnd(source[end]) ? end : source.length, lineEnd: lineEndAt(source, 0) };
});

const declaredBy = new WeakMap<readonly Edit[], Set<string>>();

export interface Declaration {
  /** Without the `@`. */
  readonly name: string;
  readonly result: string;
  readonly parameters: readonly string[];
}

export function spellDeclaration({ name, result, parameters }: Declaration): string {
  return `declare ${result} ${formatName("@", { text: name, number: -1 })}(${parameters.join(", ")})`;
}

/** Adds a line at the top level. */
export function addDeclaration(module: Module, text: string): Edit {
  const { offset, lineEnd } = placeOf(module);
  return insert(offset, offset === module.source.length ? lineEnd + text + lineEnd : lineEnd + lineEnd + text);
}

/** Adds a declaration to the edits of a fix, unless the module or the fix has it. */
export function declareOnce(module: Module, declaration: Declaration, edits: Edit[]): void {
  const names = declaredBy.get(edits) ?? new Set();
  if (names.has(declaration.name) || module.findGlobal(declaration.name)) return;
  declaredBy.set(edits, names.add(declaration.name));
  edits.push(addDeclaration(module, spellDeclaration(declaration)));
}
