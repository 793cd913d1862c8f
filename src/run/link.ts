// Several modules as one program.
import { isLocal, type Candidate } from "../analysis/link/choice.js";
import { resolveSymbols, type SymbolClash } from "../analysis/link/resolve.js";
import type { Global, Module } from "../model/index.js";
import type { Target } from "./shapes.js";

export function isDeclaration(global: Global): boolean {
  return global.kind === "function" ? global.isDeclaration : global.kind === "variable" && !global.initializer;
}

function candidateOf(global: Global): Candidate {
  const { name = "", linkage, comdat } = global;
  return { name, linkage, isDeclaration: isDeclaration(global), bytes: undefined, comdat: comdat?.name };
}

export class Linking {
  /** Symbols that are defined twice, where a linker would stop. */
  readonly clashes: readonly SymbolClash<Global>[];
  private readonly byName: ReadonlyMap<string, readonly { readonly global: Global }[]>;

  constructor(
    readonly modules: readonly Module[],
    { layout }: Target,
  ) {
    const inputs = modules.map(({ globals }) => ({
      comdats: [...new Set(globals.flatMap(({ comdat }) => comdat ?? []))],
      symbols: globals.map((global) => ({
        ...candidateOf(global),
        global,
        bytes:
          global.kind === "variable" && layout.isSized(global.valueType) ? layout.sizeOf(global.valueType) : undefined,
      })),
    }));
    const { definitions, symbolClashes } = resolveSymbols(inputs);
    this.byName = definitions;
    this.clashes = symbolClashes.map(({ kept, next }) => ({ kept: kept.global, next: next.global }));
  }

  /** The one definition of a name that is not local, or the parts of an `appending` array. */
  definitionsOf(name: string): Global[] {
    return this.byName.get(name)?.map(({ global }) => global) ?? [];
  }

  /** What a global stands for. One that no module defines stands for itself. */
  resolve(global: Global): Global {
    if (global.name === undefined || isLocal(candidateOf(global)) || global.linkage === "appending") return global;
    return this.byName.get(global.name)?.[0]?.global ?? global;
  }
}
