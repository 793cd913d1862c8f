// Resolves the symbols of several modules as a linker does.
import type { ModuleSummary, Place, SymbolSummary } from "./summary.js";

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
  /** The definition that all uses of the shared ones get. */
  readonly winner: LinkedSymbol | undefined;
}

/** Whether the linker refuses a second definition of this kind. */
export function isStrong({ item }: LinkedSymbol): boolean {
  return item.isDefined && item.linkage === "external";
}

function winnerOf(shared: readonly LinkedSymbol[]): LinkedSymbol | undefined {
  const defined = shared.filter(({ item }) => item.isDefined);
  const common = defined.filter(({ item }) => item.linkage === "common");
  const [largestCommon] = common.sort(
    (left, right) => (right.item.storage?.bytes ?? 0) - (left.item.storage?.bytes ?? 0),
  );
  return defined.find(isStrong) ?? largestCommon ?? defined[0];
}

export class Program {
  readonly symbols: readonly Namesakes[];
  private readonly isComplete: boolean;
  private readonly assemblyWords: ReadonlySet<string>;

  constructor(readonly files: readonly LinkedFile[]) {
    this.isComplete = files.every(({ summary }) => summary?.isComplete);
    this.assemblyWords = new Set(files.flatMap(({ summary }) => summary?.assembly.match(/[\w.$]+/g) ?? []));
    const isLocal = ({ item }: LinkedSymbol): boolean => item.linkage === "internal" || item.linkage === "private";
    this.symbols = this.gather(
      ({ symbols }) => symbols,
      ({ name }) => name,
    ).map((named) => {
      const shared = named.filter((symbol) => !isLocal(symbol));
      return { shared, local: named.filter(isLocal), winner: winnerOf(shared) };
    });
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
