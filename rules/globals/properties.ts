import { hasLocalLinkage, isDeclaration, linkageOf, type GlobalValue } from "../../src/ir/globals.js";

/** Whether the linker sees no definition of it in this module. */
export function isDefinedElsewhere(global: GlobalValue): boolean {
  return isDeclaration(global) || linkageOf(global) === "available_externally";
}

/** The visibility, unless it is the default one. */
export function specialVisibility({ visibility }: GlobalValue): GlobalValue["visibility"] {
  return visibility?.text === "default" ? undefined : visibility;
}

export function isDsoLocal(global: GlobalValue): boolean {
  return global.preemption?.text === "dso_local" || hasLocalLinkage(global) || specialVisibility(global) !== undefined;
}

const kindNames = { variable: "a variable", function: "a function", alias: "an alias", ifunc: "an ifunc" };

export function describeKind({ kind }: GlobalValue): string {
  return kind === "unknown" ? "a global" : kindNames[kind];
}
