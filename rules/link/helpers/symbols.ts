import type { Namesakes, LinkedSymbol, Program } from "../../../src/analysis/link/program.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { findLibraryFunction } from "../../../src/llvm/c-library.js";
import { findPrototype } from "../../../src/llvm/targets/c-prototypes.js";

export function quoteSymbol({ item }: LinkedSymbol): string {
  return quoteGlobal({ name: { text: item.name, number: -1 } });
}

/** The declarations that are used, and that neither a file of the program nor the C library provides. */
export function unresolvedUses({ shared, winner }: Namesakes, program: Program): LinkedSymbol[] {
  if (winner) return [];
  const used = shared.filter(({ item }) => item.uses !== 0 && item.isDeclaration && item.linkage === "external");
  const name = used[0]?.item.name;
  if (name === undefined || findPrototype(name) || findLibraryFunction(name)) return [];
  return program.mayDefineUnseen(name) ? [] : used;
}

/** The local definition that a declaration is probably meant for. One of another kind has the name by chance. */
export function internalNamesake({ item }: LinkedSymbol, { local }: Namesakes): LinkedSymbol | undefined {
  return local.find((other) => !other.item.signature === !item.signature);
}

export const incomparable =
  "a value that holds a global, a named struct or a `distinct` node is never equal to one in another file";
