import type { Block } from "../../../ir/functions.js";
import { conditionsOnMeeting } from "../domain/conditions.js";
import type { Comparison, Fact } from "../domain/facts.js";
import { Join } from "../domain/merging.js";
import type { State } from "../domain/state.js";

/** What the paths so far bring to a point: memory, and the values of a block's phis or the result of a function. */
export interface Arrival {
  readonly state: State;
  readonly values: readonly Fact[];
}

/** A way from one block to another. */
export interface Edge extends Arrival {
  readonly from: Block;
  readonly to: Block;
  /** What holds on it, if it is one side of a branch that could go either way. */
  readonly holds: Comparison | undefined;
}

export function copyOf({ state, values }: Arrival): Arrival {
  return { state: state.copy(), values };
}

/** Merges `second` into `first`, whose state is changed. */
export function mergeWith(join: Join, first: Arrival, second: Arrival): Arrival {
  const values = first.values.slice();
  for (let index = 0; index < values.length; index++)
    values[index] = join.mergeValues(values[index]!, second.values[index]!);
  join.mergeStates();
  return { state: first.state, values };
}

export function joined(first: Arrival | undefined, second: Arrival | Edge): Arrival {
  if (!first) return second;
  if (first.state.isUnlikely !== second.state.isUnlikely) return first.state.isUnlikely ? second : first;
  const conditions = "to" in second && conditionsOnMeeting(second.to, first.state.conditions, second.state.conditions);
  const merged = mergeWith(new Join(first.state, second.state), first, second);
  if (conditions) merged.state.conditions = conditions;
  return merged;
}
