// How much work the analysis of one function may take. A step is about one instruction.
import type { Body } from "../../../ir/functions.js";
import type { Module } from "../../../ir/module.js";

/** Thrown when a function takes too many steps, or has a shape that the analysis cannot order. */
export class GivenUp extends Error {}

/** In bytes. Above this, the analysis follows few calls, and only the entry block of an optimized function. */
const largeModule = 1 << 20;
const bytesPerStep = 40;
/** How often the analysis may pass over a function before it gives up. */
const passes = 32;
/** What a small module may spend on following calls and on the single turns of loops: for `main`, and for all the rest. */
const spareForEntry = 50_000;
const spareForModule = 100_000;
/** Enough to follow a few short calls. */
const leastSpare = 200;
/** So many items of a list are copied or compared in the time of one step. */
const itemsPerStep = 16;

export function isLarge({ source }: Module): boolean {
  return source.length > largeModule;
}

export function stepsOf({ start, end }: { readonly start: number; readonly end: number }): number {
  return (end - start) / bytesPerStep;
}

export class Budget {
  spent = 0;
  /** Up to here, calls are followed and loops are taken turn by turn. */
  spareUntil: number;
  private limit: number;

  constructor(module: Module, body: Body, isEntry: boolean) {
    const share = Math.min(passes * stepsOf(body), (spareForModule * (body.end - body.start)) / module.source.length);
    this.spareUntil = leastSpare + stepsOf(body) + (isLarge(module) ? 0 : isEntry ? spareForEntry : share);
    this.limit = this.spareUntil + passes * (leastSpare + stepsOf(body));
  }

  get spare(): number {
    return this.spareUntil - this.spent;
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.limit) throw new GivenUp();
  }

  spendOn(items: number): void {
    this.spent += items / itemsPerStep;
  }

  /** Runs a part of the work with only a share of what is spare, so that it leaves some for the parts after it. */
  withShare<Result>(share: number, work: () => Result): Result {
    const { spareUntil } = this;
    this.spareUntil = this.spent + this.spare * share;
    const result = work();
    this.spareUntil = spareUntil;
    return result;
  }

  /** Runs the walk of a callee, which may take as many passes as any function. */
  withCallee<Result>(callee: Body, work: () => Result): Result {
    const { limit, spent } = this;
    this.limit += passes * stepsOf(callee);
    const result = work();
    this.limit = limit + Math.min(this.spent - spent, passes * stepsOf(callee));
    return result;
  }
}
