// How much work the analysis of one function may take. A step is about one instruction.
import type { Body } from "../../../ir/functions.js";
import type { Module } from "../../../ir/module.js";
import type { Span } from "../../../source/span.js";
import { defineModuleAnalysis } from "../../analysis.js";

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

/** One pass over a body: its instructions, and the cases of a `switch`. The length of its text would depend on names. */
export function stepsOf({ blocks }: Body): number {
  let steps = 0;
  for (const { instructions, terminator } of blocks)
    steps += instructions.length + (terminator?.operands.length ?? 0) / 2;
  return steps;
}

/** A guess for a body that is not worth reading just to count its steps. */
export function likelySteps({ start, end }: Span): number {
  return (end - start) / bytesPerStep;
}

const spareForEach = defineModuleAnalysis(
  ({ globals }) => spareForModule / globals.filter((global) => global.kind === "function" && global.bodySpan).length,
);

export class Budget {
  spent = 0;
  /** Up to here, calls are followed and loops are taken turn by turn. */
  spareUntil: number;
  private limit: number;

  constructor(module: Module, body: Body, isEntry: boolean) {
    const steps = stepsOf(body);
    const share = isLarge(module) ? 0 : isEntry ? spareForEntry : Math.min(passes * steps, spareForEach(module));
    this.spareUntil = leastSpare + steps + share;
    this.limit = this.spareUntil + passes * (leastSpare + steps);
  }

  get spare(): number {
    return this.spareUntil - this.spent;
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.limit) throw new GivenUp();
  }

  /** It never gives up, since rules still ask for the facts of constants when the walk is over. */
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
  withCallee<Result>(steps: number, work: () => Result): Result {
    const { limit, spent } = this;
    this.limit += passes * steps;
    const result = work();
    this.limit = limit + Math.min(this.spent - spent, passes * steps);
    return result;
  }
}
