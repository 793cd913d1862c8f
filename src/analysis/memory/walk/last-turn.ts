import { mirrored, relationOf } from "../domain/comparisons.js";
import type { Comparison, Quantity } from "../domain/facts.js";
import { exactly, knownNumber, plus } from "../domain/numbers.js";
import type { Carried } from "../domain/widening.js";

export interface LastValue {
  readonly counter: Quantity;
  readonly value: Quantity;
  /** How many turns follow the first, at most. */
  readonly turns: number;
}

/** How far before its bound a counter stops, by the relation that keeps the loop going. */
function margin(relation: string, step: number): number | undefined {
  if (relation === "ne") return Math.abs(step) === 1 ? step : undefined;
  if (relation === "eq" || (relation[0] === "l") !== step > 0) return undefined;
  return relation[1] === "e" ? 0 : Math.sign(step);
}

/**
 * What a loop's counter is on the last turn that passes its test.
 * @param stays what holds while the loop goes on
 */
export function lastValue(stays: Comparison, { counters, since }: Carried): LastValue | undefined {
  const isMirrored = stays.right.variable !== undefined && counters.has(stays.right.variable);
  const { predicate, left, right: bound } = isMirrored ? mirrored(stays) : stays;
  const counter = left.variable && counters.get(left.variable);
  if (!counter?.step || left.scale !== 1 || (bound.variable?.born ?? 0) > since) return undefined;
  const { first, step } = counter;
  const before = margin(relationOf(predicate), step);
  if (before === undefined || (predicate[0] === "u" && (knownNumber(bound) ?? 0) < 0)) return undefined;
  const limit = plus(bound, -before - left.offset);
  const variable = plus(left, -left.offset);
  const [from, to] = [knownNumber(first), knownNumber(limit)];
  if (from === undefined || to === undefined)
    return Math.abs(step) === 1 ? { counter: variable, value: limit, turns: Infinity } : undefined;
  const turns = Math.floor((to - from) / step);
  return turns < 0 ? undefined : { counter: variable, value: exactly(from + turns * step), turns: turns + 1 };
}
