// Every text that the page has held, in the browser's storage. Whatever is opened becomes a draft of its own, so that
// nothing replaces an earlier text.
import { isSameProgram, readProgram, type Program } from "./program.js";

export interface Draft {
  readonly id: string;
  readonly program: Program;
  /** When it was last opened or changed, in milliseconds since 1970. */
  readonly usedAt: number;
  /** An example or a file that is as it was opened. It can be had again, so it gives way when storage is full. */
  readonly isCopy: boolean;
}

/** The part of the browser's `Storage` that is used here. */
export interface Shelf {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

const keyPrefix = "irsem.draft.";

/** Browsers give a page room for about this many characters. Trying a longer text would only stall typing. */
const longestStored = 5 * 2 ** 20;

function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

export class Drafts {
  /** Those that storage did not take. They last as long as the tab. */
  private readonly unstored = new Map<string, Draft>();
  /** By id, what storage held when this tab last opened or wrote the draft. */
  private readonly lastSeen = new Map<string, Program>();

  /** @param shelf undefined where the browser forbids storage */
  constructor(
    private readonly shelf: Shelf | undefined,
    private readonly now: () => number = Date.now,
  ) {}

  /** The most recently used comes first. */
  list(): Draft[] {
    const stored = this.storedIds().flatMap((id) => (this.unstored.has(id) ? [] : (this.read(id) ?? [])));
    return [...stored, ...this.unstored.values()].sort((left, right) => right.usedAt - left.usedAt);
  }

  isStored({ id }: Draft): boolean {
    return !this.unstored.has(id);
  }

  /** Whether closing the tab would lose something. */
  get holdsUnstoredWork(): boolean {
    return [...this.unstored.values()].some(({ isCopy }) => !isCopy);
  }

  /** Gives the draft that has this content already, if there is one. */
  add(program: Program, isCopy: boolean): Draft {
    const same = this.list().find((draft) => isSameProgram(draft.program, program));
    const opened = same && this.open(same.id);
    if (!opened) return this.write({ id: newId(), program, isCopy, usedAt: this.now() });
    return opened.isCopy && !isCopy ? this.save(opened, program) : opened;
  }

  open(id: string): Draft | undefined {
    const draft = this.unstored.get(id) ?? this.read(id);
    if (draft && this.isStored(draft)) this.lastSeen.set(id, draft.program);
    return draft && this.save(draft, draft.program, draft.isCopy);
  }

  /**
   * Stores the draft that this tab shows once more, if another tab has changed or removed it, or if it did not fit.
   * That is no use of it, so a new tab still opens the text that was edited last.
   */
  keep(draft: Draft): Draft {
    // Two tabs would push each other's copies out for ever.
    const isMissing = !draft.isCopy && !(this.isStored(draft) && this.read(draft.id));
    const isAtRisk = isMissing || this.wasChangedElsewhere(draft.id);
    return isAtRisk ? this.writeBesideOthers(draft) : draft;
  }

  private wasChangedElsewhere(id: string): boolean {
    const [stored, seen] = [this.read(id), this.lastSeen.get(id)];
    return stored !== undefined && seen !== undefined && !isSameProgram(stored.program, seen);
  }

  save({ id }: Draft, program: Program, isCopy = false): Draft {
    return this.writeBesideOthers({ id, program, isCopy, usedAt: this.now() });
  }

  remove(id: string): void {
    this.unstored.delete(id);
    this.lastSeen.delete(id);
    this.shelf?.removeItem(keyPrefix + id);
  }

  private storedIds(): string[] {
    const keys = Array.from({ length: this.shelf?.length ?? 0 }, (_, index) => this.shelf!.key(index));
    return keys.flatMap((key) => (key?.startsWith(keyPrefix) ? key.slice(keyPrefix.length) : []));
  }

  private read(id: string): Draft | undefined {
    try {
      const data = JSON.parse(this.shelf?.getItem(keyPrefix + id) ?? "{}") as Record<string, unknown>;
      const program = readProgram(data.program);
      return program && { id, program, usedAt: Number(data.usedAt) || 0, isCopy: data.isCopy === true };
    } catch {
      return undefined;
    }
  }

  /** If another tab has changed the draft meanwhile, its text stays, and this one goes on under a new id. */
  private writeBesideOthers(draft: Draft): Draft {
    if (!this.wasChangedElsewhere(draft.id)) return this.write(draft);
    this.unstored.delete(draft.id);
    return this.write({ ...draft, id: newId() });
  }

  private write(draft: Draft): Draft {
    if (draft.program.text.length <= longestStored && (this.tryToStore(draft) || this.storeOverCopies(draft))) {
      this.unstored.delete(draft.id);
      this.lastSeen.set(draft.id, draft.program);
    } else {
      this.unstored.set(draft.id, draft);
    }
    return draft;
  }

  private tryToStore({ id, ...content }: Draft): boolean {
    try {
      this.shelf?.setItem(keyPrefix + id, JSON.stringify(content));
      return this.shelf !== undefined;
    } catch {
      return false;
    }
  }

  /** Moves copies from storage to memory until a draft fits, the oldest first. They all stay if it never does. */
  private storeOverCopies(draft: Draft): boolean {
    const copies = this.list().filter((other) => other.isCopy && other.id !== draft.id && this.isStored(other));
    for (const copy of copies.toReversed()) {
      this.remove(copy.id);
      this.unstored.set(copy.id, copy);
      if (this.tryToStore(draft)) return true;
    }
    for (const copy of copies) if (this.tryToStore(copy)) this.unstored.delete(copy.id);
    return false;
  }
}
