// Resolves the symbols of several modules as a linker does.
import { isDefinition, isLinkOnce, isLocal } from "./choice.js";
import { resolveSymbols, type Resolution } from "./resolve.js";
import type { ComdatSummary, ModuleSummary, Place, SymbolSummary } from "./summary.js";

export interface LinkedFile {
  readonly path: string;
  /** Missing if the file could not be read as IR. */
  readonly summary: ModuleSummary | undefined;
}

/** Something of one of the program's files. */
export interface InFile<Item extends Place> {
  readonly file: LinkedFile;
  readonly item: Item;
}

export type LinkedSymbol = InFile<SymbolSummary>;

/** All that the files call by one name, in the order of the files. */
export interface Namesakes {
  /** The declarations and definitions that the linker joins. */
  readonly shared: readonly LinkedSymbol[];
  /** The `internal` and `private` definitions, which it keeps apart. */
  readonly local: readonly LinkedSymbol[];
  /** The definition that all uses of the shared ones get. Of an `appending` array, the first part. */
  readonly winner: LinkedSymbol | undefined;
  /** The parts of an `appending` array. */
  readonly parts: readonly LinkedSymbol[];
}

export class Program {
  readonly symbols: readonly Namesakes[];
  readonly resolution: Resolution<SymbolSummary, ComdatSummary>;
  private readonly owners = new Map<Place, LinkedFile>();
  private readonly isComplete: boolean;
  private readonly assemblyWords: ReadonlySet<string>;

  constructor(readonly files: readonly LinkedFile[]) {
    this.isComplete = files.every(({ summary }) => summary?.isComplete);
    this.assemblyWords = new Set(files.flatMap(({ summary }) => summary?.assembly.match(/[\w.$]+/g) ?? []));
    for (const file of files) {
      const { symbols = [], comdats = [] } = file.summary ?? {};
      for (const item of [...symbols, ...comdats]) this.owners.set(item, file);
    }
    this.resolution = resolveSymbols(files.flatMap(({ summary }) => summary ?? []));
    const isJoined = ({ name, arrayPart }: SymbolSummary): boolean =>
      name !== "" && (arrayPart !== undefined || !name.startsWith("llvm."));
    this.symbols = this.gather(
      ({ symbols }) => symbols.filter(isJoined),
      ({ name }) => name,
    ).map((named) => this.namesakes(named));
  }

  /** A symbol or comdat, with its file. */
  locate<Item extends SymbolSummary | ComdatSummary>(item: Item): InFile<Item> {
    return { file: this.owners.get(item)!, item };
  }

  private namesakes(named: readonly LinkedSymbol[]): Namesakes {
    const { definitions, discarded } = this.resolution;
    const shared = named.filter(({ item }) => !isLocal(item));
    const held = new Set(definitions.get(named[0]!.item.name)?.filter(isDefinition));
    const chosen = shared.filter(({ item }) => held.has(item));
    // llvm-link drops a `linkonce` definition that only a later file needs. The system's linker still has it.
    const winner = chosen[0] ?? shared.find(({ item }) => isLinkOnce(item) && !discarded.has(item));
    const parts = chosen.filter(({ item }) => item.arrayPart);
    return { shared, local: named.filter(({ item }) => isLocal(item)), winner, parts };
  }

  /** Whether a definition may hide in `module asm`, or in text that could not be read. */
  mayDefineUnseen(name: string): boolean {
    return !this.isComplete || this.assemblyWords.has(name) || this.assemblyWords.has(`_${name}`);
  }

  /** Groups items of all files by a key. A file's second item with one key is that file's own fault, and is left out. */
  gather<Item extends Place>(
    itemsOf: (summary: ModuleSummary) => readonly (Item | undefined)[],
    keyOf: (item: Item) => string,
  ): InFile<Item>[][] {
    const groups = new Map<string, InFile<Item>[]>();
    for (const file of this.files) {
      for (const item of file.summary ? itemsOf(file.summary) : []) {
        if (!item) continue;
        const group = groups.get(keyOf(item));
        if (!group) groups.set(keyOf(item), [{ file, item }]);
        else if (group.at(-1)!.file !== file) group.push({ file, item });
      }
    }
    return [...groups.values()];
  }
}
