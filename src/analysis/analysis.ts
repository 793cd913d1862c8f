import type { Body } from "../ir/functions.js";
import type { Module } from "../ir/module.js";

interface Analysable {
  readonly analyses: unknown[];
}

function definer<Subject extends Analysable>() {
  let slots = 0;
  return <Result extends NonNullable<unknown>>(
    compute: (subject: Subject) => Result,
  ): ((subject: Subject) => Result) => {
    const slot = slots++;
    return (subject) => (subject.analyses[slot] ??= compute(subject)) as Result;
  };
}

/** Makes a function of a body that is computed on first use and shared by all rules. */
export const defineBodyAnalysis = definer<Body>();

export function forgetAnalyses({ analyses }: Body): void {
  analyses.length = 0;
}

/** Makes a function of a module that is computed on first use and shared by all rules. It may return a cache of facts. */
export const defineModuleAnalysis = definer<Module>();

/** An array of one value. V8 gives it the same shape from slow and from optimized code, which `map` does not. */
export function filled<Item>(length: number, item: Item): Item[] {
  const items = new Array<Item>(length);
  for (let index = 0; index < length; index++) items[index] = item;
  return items;
}
