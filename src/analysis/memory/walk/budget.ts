// How much work the analysis of one function may take. A step is about one instruction.
// It depends on that function alone, so that the rest of the module cannot change its findings.
import type { Body } from "../../../ir/functions.js";

/** Thrown when a function takes too many steps, or has a shape that the analysis cannot order. */
export class GivenUp extends Error {}

/** How often the analysis may pass over a function before it gives up. */
const passes = 32;
/** A short function may take as many steps as one of this length. */
const leastSteps = 200;
/** What may be spent on following calls and on the single turns of loops: by any function, and for each of its own steps. */
const leastSpare = 60;
const sparePerStep = 2;
/** A run starts in `main`, so much more is known there. */
const spareForEntry = 50_000;
/** So many items of a list are copied or compared in the time of one step. */
const itemsPerStep = 16;

/** One pass over a body: its instructions, and the cases of a `switch`. The length of its text would depend on names. */
export function costOfPass({ blocks }: Body): number {
  let steps = 0;
  for (const { instructions, terminator } of blocks)
    steps += instructions.length + (terminator?.operands.length ?? 0) / 2;
  return steps;
}

export class Budget {
  spent = 0;
  /** Up to here, calls are followed and loops are taken turn by turn. */
  spareUntil: number;
  private limit: number;

  constructor(body: Body, isEntry: boolean) {
    const steps = costOfPass(body);
    this.spareUntil = (isEntry ? spareForEntry : leastSpare) + sparePerStep * steps;
    this.limit = this.spareUntil + passes * (leastSteps + steps);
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

  /**
   * Runs the walk of a callee, which may take as many passes as any function.
   * @param share how much of what is spare it may take, so that it leaves some for the code after it
   */
  withCallee<Result>(steps: number, share: number, walk: { run(): Result }): Result {
    const { limit, spent, spareUntil } = this;
    this.spareUntil = spent + this.spare * share;
    this.limit += passes * steps;
    const result = walk.run();
    this.limit = limit + Math.min(this.spent - spent, passes * steps);
    this.spareUntil = spareUntil;
    return result;
  }
}
