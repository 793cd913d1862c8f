import { isDeclaration, linkageOf, type GlobalValue } from "../../../src/ir/globals.js";

/** Whether the linker sees no definition of it in this module. */
export function isDefinedElsewhere(global: GlobalValue): boolean {
  return isDeclaration(global) || linkageOf(global) === "available_externally";
}

const kindNames = { variable: "a variable", function: "a function", alias: "an alias", ifunc: "an ifunc" };

export function describeKind({ kind }: GlobalValue): string {
  return kind === "unknown" ? "a global" : kindNames[kind];
}
