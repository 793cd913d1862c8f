// Links modules one after another, as llvm-link does, on plain data. `--link` and `irsem run` both choose by this.
import { chooseComdat, chooseDefinition, isDefinition, isLinkOnce, isLocal } from "./choice.js";
import type { Candidate, ComdatClash } from "./choice.js";

export interface LinkInput extends Candidate {
  /** The positions, in its module's `symbols`, of those that its body or initializer names. */
  readonly references?: readonly number[];
  readonly isAlias?: boolean;
}

export interface ComdatInput {
  readonly name: string;
  readonly selection: string;
}

export interface ModuleInput<Global, Comdat> {
  /** A symbol without a name has the name `""`. */
  readonly symbols: readonly Global[];
  readonly comdats: readonly Comdat[];
  /** The positions of the symbols that are needed though no other symbol names them. If missing, all are needed. */
  readonly roots?: readonly number[];
}

export interface SymbolClash<Global> {
  readonly kept: Global;
  readonly next: Global;
}

export interface ComdatConflict<Global, Comdat> {
  readonly clash: ComdatClash;
  readonly kept: Comdat;
  readonly next: Comdat;
  readonly keptKey: Global | undefined;
  readonly nextKey: Global | undefined;
}

export interface Resolution<Global, Comdat> {
  /**
   * By name, what the linked program holds: one definition, or the parts of an `appending` array in their order. The
   * list is empty for a name that is only declared. Local symbols are not listed.
   */
  readonly definitions: ReadonlyMap<string, readonly Global[]>;
  /** The definitions that were thrown away with their comdat. */
  readonly discarded: ReadonlySet<Global>;
  /** Where the linker stops. Here the earlier of the two stands, and linking goes on. */
  readonly symbolClashes: readonly SymbolClash<Global>[];
  readonly comdatConflicts: readonly ComdatConflict<Global, Comdat>[];
  /** Members of a comdat that a larger one replaced, which are still used and have no successor. It refuses these too. */
  readonly orphans: ReadonlySet<Global>;
}

type Fate = "keep" | "replace" | "both";

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string | undefined): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

const isShared = (symbol: Candidate): boolean => symbol.name !== "" && !isLocal(symbol);

/** The linker takes these only if something names them. */
const isLazy = (symbol: Candidate): boolean =>
  isLocal(symbol) || isLinkOnce(symbol) || symbol.linkage === "available_externally";

class Linker<Global extends LinkInput, Comdat extends ComdatInput> implements Resolution<Global, Comdat> {
  readonly definitions = new Map<string, Global[]>();
  readonly discarded = new Set<Global>();
  readonly symbolClashes: SymbolClash<Global>[] = [];
  readonly comdatConflicts: ComdatConflict<Global, Comdat>[] = [];
  readonly orphans = new Set<Global>();
  /** Each symbol that was taken, with the symbols of its module. */
  private readonly takenFrom = new Map<Global, readonly Global[]>();
  /** Those of which a member was taken. */
  private readonly comdats = new Map<string, { comdat: Comdat; members: Global[] }>();
  /** The first symbol of each name. Where no shared definition has the name, this one is the key of a comdat. */
  private readonly firstNamed = new Map<string, Global>();

  add({ symbols, comdats, roots }: ModuleInput<Global, Comdat>): void {
    const byName = new Map(symbols.map((symbol) => [symbol.name, symbol]));
    const ownComdats = new Map(comdats.map((comdat) => [comdat.name, comdat]));
    const fates = new Map([...ownComdats].map(([name, comdat]) => [name, this.meetComdat(comdat, byName.get(name))]));
    const lazyMembers = groupBy(symbols.filter(isLinkOnce), ({ comdat }) => comdat);
    const loses = ({ comdat }: Global): boolean => comdat !== undefined && fates.get(comdat) === "keep";
    const taken = new Set<Global>();
    const mention = (symbol: Global): void => {
      this.declare(symbol);
      const [kept] = this.held(symbol);
      if (isLazy(symbol) && !(kept && isDefinition(kept))) taken.add(symbol);
    };
    for (const symbol of symbols) {
      const isAwaited = isShared(symbol) && this.definitions.has(symbol.name);
      if (loses(symbol)) this.discarded.add(symbol);
      else if ((isAwaited || !isLazy(symbol)) && this.prevails(symbol)) taken.add(symbol);
    }
    for (const position of roots ?? symbols.keys()) mention(symbols[position]!);
    for (const symbol of taken) {
      for (const position of symbol.references ?? []) mention(symbols[position]!);
      if (symbol.comdat === undefined || isLocal(symbol)) continue;
      for (const member of lazyMembers.get(symbol.comdat) ?? []) {
        if (!taken.has(member) && this.prevails(member)) taken.add(member);
      }
      lazyMembers.delete(symbol.comdat);
    }
    for (const symbol of taken) {
      this.take(symbol, ownComdats.get(symbol.comdat!));
      this.takenFrom.set(symbol, symbols);
    }
  }

  findOrphans(): void {
    const evicted = new Set([...this.discarded].filter((symbol) => this.takenFrom.has(symbol)));
    const unreplaced = [...evicted].filter((symbol) => isShared(symbol) && this.held(symbol).length === 0);
    const byName = new Map(unreplaced.map((symbol) => [symbol.name, symbol]));
    for (const [user, symbols] of this.takenFrom) {
      const isReplaced = isShared(user) && user.linkage !== "appending" && this.held(user)[0] !== user;
      if (isReplaced || evicted.has(user)) continue;
      for (const used of user.references?.map((position) => symbols[position]!) ?? []) {
        const lost = isShared(used) ? byName.get(used.name) : used;
        // An alias leaves a declaration behind, which a library may yet define.
        if (lost && evicted.has(lost) && !lost.isAlias) this.orphans.add(lost);
      }
    }
  }

  private held(symbol: Global): readonly Global[] {
    return (isShared(symbol) && this.definitions.get(symbol.name)) || [];
  }

  private meetComdat(next: Comdat, nextKey: Global | undefined): Fate {
    const held = this.comdats.get(next.name);
    if (!held) return "replace";
    const kept = held.comdat;
    const keptKey = this.definitions.get(next.name)?.[0] ?? this.firstNamed.get(next.name);
    const choice = chooseComdat(
      { selection: kept.selection, key: keptKey },
      { selection: next.selection, key: nextKey },
    );
    if (typeof choice !== "string") {
      this.comdatConflicts.push({ clash: choice.clash, kept, next, keptKey, nextKey });
      return "keep";
    }
    if (choice === "replace") for (const member of held.members.splice(0)) this.discard(member);
    return choice;
  }

  private discard(member: Global): void {
    this.discarded.add(member);
    if (this.held(member)[0] === member) this.definitions.set(member.name, []);
    if (isLocal(member) && this.firstNamed.get(member.name) === member) this.firstNamed.delete(member.name);
  }

  /** Whether a symbol gets into the program, against what is there already. */
  private prevails(next: Global): boolean {
    const [kept] = this.held(next);
    if (!kept) return !next.isDeclaration;
    const choice = chooseDefinition(kept, next);
    if (choice === "clash") this.symbolClashes.push({ kept, next });
    return choice === "replace" || choice === "append";
  }

  private take(symbol: Global, comdat: Comdat | undefined): void {
    this.discarded.delete(symbol);
    if (comdat) {
      const members = this.comdats.get(comdat.name)?.members ?? [];
      members.push(symbol);
      this.comdats.set(comdat.name, { comdat, members });
    }
    this.declare(symbol);
    if (!isShared(symbol)) return;
    if (symbol.linkage === "appending") this.definitions.get(symbol.name)!.push(symbol);
    else this.definitions.set(symbol.name, [symbol]);
  }

  private declare(symbol: Global): void {
    if (isShared(symbol) && !this.definitions.has(symbol.name)) this.definitions.set(symbol.name, []);
    else if (this.firstNamed.has(symbol.name)) return;
    this.firstNamed.set(symbol.name, symbol);
  }
}

/** The symbols and comdats of the result are the objects that were passed in, so they may carry anything else. */
export function resolveSymbols<Global extends LinkInput, Comdat extends ComdatInput>(
  modules: readonly ModuleInput<Global, Comdat>[],
): Resolution<Global, Comdat> {
  const linker = new Linker<Global, Comdat>();
  for (const module of modules) linker.add(module);
  linker.findOrphans();
  return linker;
}
