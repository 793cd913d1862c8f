import type { Faults } from "../faults.js";
import type { IntegerShape, VectorShape } from "../shapes.js";
import { Indeterminate, scalarIn, toSize, type Integer, type Value } from "../values.js";
import { indeterminateOf, poisonOrigin, taint, type Operation } from "./operation.js";

type List = readonly Value[];

export function extractValue(aggregate: Value, indices: readonly number[]): Value {
  return indices.reduce((outer, index) => (outer as List)[index]!, aggregate);
}

export function insertValue(aggregate: Value, value: Value, [index, ...inner]: readonly number[]): Value {
  if (index === undefined) return value;
  return (aggregate as List).with(index, insertValue((aggregate as List)[index]!, value, inner));
}

/** `extractelement` if there are two operands, and `insertelement` if there are three. */
export function laneAccess(faults: Faults, vector: VectorShape, indexShape: IntegerShape): Operation {
  return (operands) => {
    const [lanes, index] = [operands[0] as List, operands.at(-1)!];
    const inserted = operands.length === 3 ? operands[1] : undefined;
    const lane = toSize(scalarIn(index) as Integer, indexShape.bits);
    if (lane >= vector.length) {
      const reason = (): string => `a vector of ${vector.length} has no lane ${lane}`;
      const origin = poisonOrigin(faults.site, reason, "lane-out-of-range");
      return indeterminateOf(inserted === undefined ? vector.element : vector, origin);
    }
    const result = inserted === undefined ? lanes[lane]! : lanes.with(lane, inserted);
    return index instanceof Indeterminate ? taint(result, index.origin) : result;
  };
}

export function shuffle({ element }: VectorShape): Operation {
  return ([left, right, mask]) => {
    const lanes = (left as List).concat(right as List);
    return (mask as List).map((lane) =>
      lane instanceof Indeterminate ? indeterminateOf(element, lane.origin) : lanes[lane as number]!,
    );
  };
}

export const select: Operation = ([condition, whenTrue, whenFalse]) => {
  const chosen = scalarIn(condition!) === 0 ? whenFalse! : whenTrue!;
  if (!(condition instanceof Indeterminate)) return chosen;
  return whenTrue === whenFalse && condition.origin.kind !== "poison" ? chosen : taint(chosen, condition.origin);
};

export function freeze(value: Value): Value {
  return Array.isArray(value) ? value.map(freeze) : scalarIn(value);
}
