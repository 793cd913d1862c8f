import type { Budget } from "../walk/budget.js";
import { Cell, filler } from "./cells.js";
import { tick } from "./clock.js";
import { noConditions } from "./conditions.js";
import { forEachPointer, unknown, type Fact, type Quantity } from "./facts.js";
import type { Moment } from "./moments.js";
import type { MemoryObject } from "./objects.js";

/** The end of an object's life. */
export interface Ending {
  readonly kind: "free" | "resize" | "llvm.lifetime.end" | "llvm.stackrestore" | "return";
  readonly moment: Moment;
  /** Set if it holds only on some path, which a branch or a call after this time may leave. */
  readonly holdsFrom: number | undefined;
  /** It lies behind a test of what may be a count of references, which later code may rely on. */
  readonly isCounted: boolean;
  readonly time: number;
}

/** What is known of one object at one point. */
export interface Contents {
  readonly object: MemoryObject;
  readonly cells: readonly Cell[];
  /** The length of the string at its start, once something has asked for it. */
  readonly stringLength: Quantity | undefined;
  readonly ending: Ending | undefined;
  /** When `cells` were last known to be right. */
  readonly time: number;
}

export const unknownCells: readonly Cell[] = [filler(-Infinity, Infinity, unknown)];

function initialCells({ initial, size }: MemoryObject): readonly Cell[] {
  if (initial === unknown) return unknownCells;
  if (initial.kind !== "literal" || !size) return [filler(-Infinity, Infinity, initial)];
  const { source } = initial;
  return [
    filler(-Infinity, 0, unknown),
    new Cell(0, size.offset, source.type, initial, source),
    filler(size.offset, Infinity, unknown),
  ];
}

function mayLeadToUnexposed(fact: Fact): boolean {
  return fact.kind === "pointer"
    ? fact.object.exposedAt === undefined
    : fact.kind === "choice" || fact.kind === "aggregate";
}

function addPointees(holder: MemoryObject, value: Fact): void {
  forEachPointer(value, ({ object }) => {
    if (object.exposedAt === undefined) (holder.pointees ??= []).push(object);
  });
}

const pageBits = 4;
const pageSize = 1 << pageBits;

/** Copies of a state share pages until they write to them, so that a join looks only at what differs. */
interface Page {
  readonly owner: object;
  readonly contents: (Contents | undefined)[];
}

/** What all the states of one walk share. */
export interface Census {
  readonly budget: Budget;
  objects: number;
  /** In the order in which they became exposed. */
  readonly exposed: MemoryObject[];
}

/** What is known of memory on the paths that come to one point. */
export class State {
  conditions = noConditions;
  /** When the path last passed a branch that could go either way, or a call that might not return. */
  lastChoice = 0;
  /** The object whose content the last branch on some path to here has tested. */
  lastAsked: MemoryObject | undefined = undefined;
  /** The last call on some path to here led to code that the analysis does not see. */
  followsUnknownCall = false;
  /** An allocation has failed on the way. Where such a path meets another, it is dropped. */
  isUnlikely = false;
  /** When something last wrote to an object that is not known, and so perhaps to any exposed one. */
  unknownWriteAt = 0;
  /** When something last wrote to an exposed object, and so perhaps to any foreign one. */
  exposedWriteAt = 0;
  private pages: (Page | undefined)[] = [];
  private owner = {};

  constructor(private readonly census: Census) {}

  copy(): State {
    const copy = new State(this.census);
    copy.conditions = this.conditions;
    copy.lastChoice = this.lastChoice;
    copy.lastAsked = this.lastAsked;
    copy.followsUnknownCall = this.followsUnknownCall;
    copy.isUnlikely = this.isUnlikely;
    copy.unknownWriteAt = this.unknownWriteAt;
    copy.exposedWriteAt = this.exposedWriteAt;
    copy.pages = this.pages.slice();
    this.owner = {};
    this.census.budget.spendOn(this.pages.length);
    return copy;
  }

  /** Undefined for an object that no path to here has made or touched. */
  recorded({ index }: MemoryObject): Contents | undefined {
    return index < 0 ? undefined : this.pages[index >> pageBits]?.contents[index % pageSize];
  }

  private isStale(object: MemoryObject, time: number): boolean {
    if (object.exposedAt === undefined || object.isFixed) return false;
    return Math.max(time, object.exposedAt) < (object.kind === "foreign" ? this.exposedWriteAt : this.unknownWriteAt);
  }

  cellsOf(object: MemoryObject): readonly Cell[] {
    const contents = this.recorded(object);
    if (this.isStale(object, contents?.time ?? 0)) return unknownCells;
    return contents?.cells ?? initialCells(object);
  }

  stringLengthOf(object: MemoryObject): Quantity | undefined {
    const contents = this.recorded(object);
    return contents?.stringLength && !this.isStale(object, contents.time) ? contents.stringLength : undefined;
  }

  /** What has ended the life of an object on a path that can come here. */
  endingOf(object: MemoryObject): Ending | undefined {
    const ending = this.recorded(object)?.ending;
    return ending && this.lastChoice < (ending.holdsFrom ?? Infinity) ? ending : undefined;
  }

  record(object: MemoryObject, cells: readonly Cell[], ending: Ending | undefined, stringLength?: Quantity): void {
    if (object.index < 0) object.index = this.census.objects++;
    const number = object.index >> pageBits;
    while (this.pages.length <= number) this.pages.push(undefined);
    let page = this.pages[number];
    if (page?.owner !== this.owner) {
      page = { owner: this.owner, contents: page?.contents.slice() ?? new Array<Contents | undefined>(pageSize) };
      this.pages[number] = page;
    }
    page.contents[object.index % pageSize] = { object, cells, stringLength, ending, time: tick() };
    this.census.budget.spendOn(cells.length);
  }

  /** Sets the cells of an object after a write, which may also have changed the objects that it could be. */
  write(object: MemoryObject, cells: readonly Cell[], stringLength?: Quantity): void {
    if (object.kind === "foreign") this.writeAnywhere();
    else if (object.exposedAt !== undefined) this.writeForeign();
    if (!object.isFixed) this.record(object, cells, this.recorded(object)?.ending, stringLength);
  }

  /** Forgets the cells of every foreign object. */
  writeForeign(): void {
    this.exposedWriteAt = tick();
  }

  /** Forgets the cells of every exposed object. */
  writeAnywhere(): void {
    this.unknownWriteAt = this.exposedWriteAt = tick();
  }

  /** To be called when the analysis loses sight of a value: all that it points to may now change unseen. */
  expose(fact: Fact): void {
    if (mayLeadToUnexposed(fact)) this.exposeReachable(fact);
  }

  private exposeReachable(fact: Fact): void {
    const { exposed } = this.census;
    const first = exposed.length;
    const add = (object: MemoryObject): void => {
      if (object.exposedAt !== undefined) return;
      object.exposedAt = tick();
      exposed.push(object);
    };
    forEachPointer(fact, ({ object }) => add(object));
    for (let at = first; at < exposed.length; at++) exposed[at]!.pointees?.forEach(add);
  }

  /** To be called for the cells that are put into an object: whatever reaches the object also reaches what they point to. */
  entrust(holder: MemoryObject, cells: readonly Cell[]): void {
    if (holder.exposedAt !== undefined) return this.exposeAll(cells);
    for (let at = 0; at < cells.length; at++)
      if (mayLeadToUnexposed(cells[at]!.value)) addPointees(holder, cells[at]!.value);
  }

  exposeAll(cells: readonly Cell[]): void {
    for (let at = 0; at < cells.length; at++) this.expose(cells[at]!.value);
  }

  /** The objects on which two states may disagree. */
  differences(other: State): MemoryObject[] {
    const found: MemoryObject[] = [];
    const length = Math.max(this.pages.length, other.pages.length);
    for (let number = 0; number < length; number++) {
      const mine = this.pages[number]?.contents;
      const theirs = other.pages[number]?.contents;
      for (let at = 0; mine !== theirs && at < pageSize; at++) {
        if (mine?.[at] !== theirs?.[at]) found.push((mine?.[at] ?? theirs![at]!).object);
      }
    }
    this.census.budget.spendOn(length + found.length * 4 + Math.abs(this.conditions.length - other.conditions.length));
    return found;
  }
}
