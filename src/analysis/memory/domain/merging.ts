// What is still known where two paths meet.
import type { Type } from "../../../ir/types.js";
import { Cell, filler, isWhole, mergeCells, type Omission } from "./cells.js";
import { tick } from "./clock.js";
import { sharedConditions, type Conditions } from "./conditions.js";
import { isSame, unknown, type Fact, type Null, type Pointer, type Quantity } from "./facts.js";
import { hull, rangeOf, someNumber, zero } from "./numbers.js";
import { MemoryObject, pointerTo } from "./objects.js";
import { unknownCells, type Contents, type Ending, type State } from "./state.js";

/** Zeros as a value of a type. */
export function zeroOf(type: Type): Fact {
  if (type.kind === "pointer") return { kind: "null", offset: zero, source: undefined };
  return type.kind === "integer" ? zero : unknown;
}

function optionsOf(fact: Fact): readonly (Pointer | Null)[] | undefined {
  if (fact.kind === "choice") return fact.options;
  return fact.kind === "pointer" || fact.kind === "null" ? [fact] : undefined;
}

type Merged = Omit<Contents, "time">;

const mostOptions = 4;

/** Now, unless a branch may have ruled out some options of an earlier choice. No later join brings those back. */
function choiceTime(fact: Fact, { lastChoice }: State): number {
  return fact.kind === "choice" && lastChoice > fact.time ? fact.time : tick();
}

/** Merges what a second path knows into the state of a first. A loop's `Widening` changes how values are merged. */
export class Join {
  /** Whether the first state has lost anything. */
  hasChanged = false;
  private shared: Conditions | undefined = undefined;

  /** @param bornUntil later objects are left out, but for globals, which were there all along */
  constructor(
    protected readonly left: State,
    protected readonly right: State,
    private readonly bornUntil = Infinity,
  ) {}

  /** It changes the first state, so the values that go with the two come first. */
  mergeStates(): void {
    const { left, right } = this;
    const merged: Merged[] = [];
    const objects = left.differences(right);
    for (let at = 0; at < objects.length; at++) {
      const contents = this.mergeObject(objects[at]!);
      if (contents) merged.push(contents);
    }
    left.conditions = this.shared ?? sharedConditions(left.conditions, right.conditions);
    left.lastChoice = Math.max(left.lastChoice, right.lastChoice);
    left.lastAsked ??= right.lastAsked;
    left.followsUnknownCall ||= right.followsUnknownCall;
    left.unknownWriteAt = Math.max(left.unknownWriteAt, right.unknownWriteAt);
    left.exposedWriteAt = Math.max(left.exposedWriteAt, right.exposedWriteAt);
    for (const { object, cells, ending, stringLength } of merged) left.record(object, cells, ending, stringLength);
  }

  mergeValues(left: Fact, right: Fact): Fact {
    const merged = isSame(left, right) ? left : this.mergeDifferent(left, right);
    this.hasChanged ||= merged !== left;
    return merged;
  }

  protected mergeDifferent(left: Fact, right: Fact): Fact {
    // To read what was not written is a fault already, so the other path decides the value.
    if (left.kind === "unwritten" || right.kind === "unwritten") return left.kind === "unwritten" ? right : left;
    if (left.kind === "number" && right.kind === "number") return this.mergeNumbers(left, right);
    if (left.kind === "pointer" && right.kind === "pointer" && left.object === right.object) {
      return pointerTo(left.object, this.mergeNumbers(left.offset, right.offset));
    }
    if (left.kind === "aggregate" && right.kind === "aggregate") {
      const cells = mergeCells(left.cells, right.cells, this);
      return cells === left.cells ? left : { kind: "aggregate", cells };
    }
    const first = optionsOf(left);
    const second = optionsOf(right);
    if (!first || !second) return this.lose(left, right);
    const options = [...first, ...second.filter((option) => !first.some((known) => isSame(known, option)))];
    const time = Math.min(choiceTime(left, this.left), choiceTime(right, this.right));
    if (options.length <= mostOptions) return { kind: "choice", options, time };
    this.lose(left, right);
    return pointerTo(new MemoryObject("foreign", undefined));
  }

  protected lose(left: Fact, right: Fact): Fact {
    this.left.expose(left);
    this.right.expose(right);
    return unknown;
  }

  protected mergeEndings(left: Ending | undefined, right: Ending | undefined): Ending | undefined {
    if (left && right && left.holdsFrom === undefined && right.holdsFrom === undefined) return left;
    const isRecent = (ending: Ending | undefined, { lastChoice }: State): boolean =>
      ending !== undefined && !ending.isCounted && lastChoice < (ending.holdsFrom ?? ending.time);
    const recent = isRecent(left, this.left) ? left : isRecent(right, this.right) ? right : undefined;
    return recent && { ...recent, holdsFrom: tick() };
  }

  /** The path on one side that has not written a cell, if nothing has stood in its way since its last branch. */
  protected omissionOf({ value, omission }: Cell, state: State): Omission | undefined {
    if (value.kind !== "unwritten")
      return omission && state.lastChoice < omission.time ? { ...omission, time: tick() } : undefined;
    const { conditions, followsUnknownCall, lastChoice } = state;
    if (!conditions.fork || (followsUnknownCall && lastChoice > conditions.fork.time)) return undefined;
    this.shared ??= sharedConditions(this.left.conditions, this.right.conditions);
    return conditions === this.shared ? undefined : { object: value.object, conditions, time: tick() };
  }

  private mergeNumbers(left: Quantity, right: Quantity): Quantity {
    const merged = someNumber(hull(rangeOf(left, this.left.conditions), rangeOf(right, this.right.conditions)));
    if (merged.variable) merged.variable.home = left.variable?.home ?? right.variable?.home;
    return merged;
  }

  private mergeObject(object: MemoryObject): Merged | undefined {
    const { left, right } = this;
    if (object.born > this.bornUntil && object.kind !== "global") return undefined;
    const mine = left.recorded(object);
    const theirs = right.recorded(object);
    if ((object.kind === "stack" || object.kind === "heap") && (!mine || !theirs)) {
      // An object that only one path has made keeps what that path knows.
      if (!theirs) return undefined;
      return { object, cells: right.cellsOf(object), ending: theirs.ending, stringLength: undefined };
    }
    const before = left.cellsOf(object);
    // Most foreign objects have been forgotten since they were read, and what they point to is exposed already.
    const isBlank = before === unknownCells && !mine?.ending && !theirs?.ending && !mine?.stringLength;
    if (isBlank && object.kind === "foreign") return undefined;
    const cells = mergeCells(before, right.cellsOf(object), this);
    const ending = this.mergeEndings(mine?.ending, theirs?.ending);
    const known = left.stringLengthOf(object);
    const length = known === right.stringLengthOf(object) ? known : undefined;
    this.hasChanged ||= cells !== before || ending !== mine?.ending || length !== known;
    return { object, cells, ending, stringLength: length };
  }

  mergeCell(left: Cell, right: Cell): Cell {
    const { start, end } = left;
    if (
      left.type === right.type &&
      left.omission === right.omission &&
      isSame(left.value, right.value) &&
      (!left.type || left.valueStart === right.valueStart)
    ) {
      return left;
    }
    const typed = left.type ? left : right;
    const type = isWhole(typed) ? typed.type : undefined;
    const one = type && valueAs(left, type);
    const other = type && valueAs(right, type);
    if (one && other) {
      const value = this.mergeValues(one, other);
      const omission =
        value.kind === "unwritten"
          ? undefined
          : (this.omissionOf(left, this.left) ?? this.omissionOf(right, this.right));
      const isKept = typed === left && value === left.value && omission === left.omission;
      return isKept ? left : new Cell(start, end, type, value, typed.writer, start, end, omission);
    }
    this.lose(left.value, right.value);
    return !left.type && left.value === unknown ? left : filler(start, end, unknown);
  }
}

/** What a cell holds as one value of a type, if that can be said. */
function valueAs(held: Cell, type: Type): Fact | undefined {
  if (held.type) return held.type === type && isWhole(held) ? held.value : undefined;
  if (held.value.kind === "zeros") return zeroOf(type);
  return held.value.kind === "unwritten" ? held.value : undefined;
}
