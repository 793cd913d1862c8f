// What is known at the start of every turn of a loop.
import { isSameNumber, unknown, type Fact, type Quantity, type Variable } from "./facts.js";
import { Join } from "./merging.js";
import { anyRange, isWithin, rangeOf, someNumber } from "./numbers.js";
import { MemoryObject, pointerTo } from "./objects.js";
import type { Ending, State } from "./state.js";

/** A variable that stands for what an integer is on any turn. */
export interface Counter {
  readonly first: Quantity;
  /** What each turn adds to it, if that is constant. */
  step: number | undefined;
}

/** The values that stand for something that a loop changes. Each covers whatever later turns put in its place. */
export class Carried {
  readonly counters = new Map<Variable, Counter>();
  readonly pointers = new Set<Fact>();

  /** @param since when the first of the turns began */
  constructor(readonly since: number) {}
}

/** Merges the end of a turn into the start of the loop, in steps so large that a few turns reach a fixed point. */
export class Widening extends Join {
  constructor(
    start: State,
    end: State,
    private readonly carried: Carried,
  ) {
    // What a turn has made or loaded is another object on the next.
    super(start, end, carried.since);
  }

  protected override mergeDifferent(left: Fact, right: Fact): Fact {
    if (right.kind === "unwritten") return left;
    if (left.kind === "number" && right.kind === "number") return this.widenNumber(left, right);
    if (left.kind === "aggregate" && right.kind === "aggregate") return super.mergeDifferent(left, right);
    if (left.kind === "pointer" && right.kind === "pointer" && left.object === right.object) {
      if (this.carried.pointers.has(left)) return left;
      const offset = this.widenNumber(left.offset, right.offset);
      return offset === left.offset ? left : pointerTo(left.object, offset);
    }
    this.lose(left, right);
    if (left === unknown || this.carried.pointers.has(left)) return left;
    if (right.kind !== "pointer" || left.kind === "number") return unknown;
    const pointer = pointerTo(new MemoryObject("foreign", undefined));
    this.carried.pointers.add(pointer);
    return pointer;
  }

  protected override mergeEndings(left: Ending | undefined, right: Ending | undefined): Ending | undefined {
    if (!left) return super.mergeEndings(left, right);
    return right || left.holdsFrom !== undefined ? left : undefined;
  }

  /** A path through one turn says nothing of the next. */
  protected override omissionOf(): undefined {
    return undefined;
  }

  private widenNumber(left: Quantity, right: Quantity): Quantity {
    const counter = left.variable && this.carried.counters.get(left.variable);
    const step =
      left.variable === right.variable && left.scale === right.scale ? right.offset - left.offset : undefined;
    const [before, after] = [rangeOf(left, this.left.conditions), rangeOf(right, this.right.conditions)];
    // A counter is taken not to overflow, so it keeps the bound that it moves away from.
    const rises = step === undefined ? after.min >= before.min : step > 0;
    const falls = step === undefined ? after.max <= before.max : step < 0;
    const range = { min: rises ? before.min : -Infinity, max: falls ? before.max : Infinity };
    if (counter && isWithin(range, before)) {
      counter.step = step;
      return left;
    }
    const widened = someNumber(counter || range.min === range.max ? anyRange : range);
    this.carried.counters.set(widened.variable!, { first: counter?.first ?? left, step: undefined });
    return widened;
  }
}

/** Gives one counter of a loop a value, and leaves the rest of the state as it is. */
export class Pinning extends Widening {
  constructor(
    start: State,
    end: State,
    carried: Carried,
    private readonly counter: Quantity,
    private readonly value: Quantity,
  ) {
    super(start, end, carried);
  }

  protected override mergeDifferent(left: Fact, right: Fact): Fact {
    if (left.kind === "pointer" && isSameNumber(left.offset, this.counter)) return pointerTo(left.object, this.value);
    return left.kind === "number" && isSameNumber(left, this.counter) ? this.value : super.mergeDifferent(left, right);
  }
}
