// Decides comparisons of integers, and learns from those that stay open.
import { narrowedRange, type Conditions, type Narrowing } from "./conditions.js";
import type { Comparison, Fact, Quantity, Range } from "./facts.js";
import { anyRange, rangeOf, someNumber, zero } from "./numbers.js";

const opposites: Readonly<Record<string, string>> = { eq: "ne", ne: "eq", lt: "ge", ge: "lt", gt: "le", le: "gt" };
const mirrors: Readonly<Record<string, string>> = { eq: "eq", ne: "ne", lt: "gt", gt: "lt", le: "ge", ge: "le" };

const predicates = new Map(
  Object.keys(opposites).flatMap((relation) =>
    ["", "s", "u"].map((sign) => [
      sign + relation,
      { relation, opposite: sign + opposites[relation]!, mirror: sign + mirrors[relation]! },
    ]),
  ),
);

/** A predicate without its sign: `lt` for `slt` and `ult`. */
export function relationOf(predicate: string): string {
  return predicates.get(predicate)!.relation;
}

export function comparison(
  predicate: string,
  left: Quantity,
  right: Quantity,
  tested?: Fact,
  expected?: boolean,
): Comparison {
  const inherited = left.variable?.tested ?? right.variable?.tested;
  return { kind: "comparison", predicate, left, right, tested: tested ?? inherited, expected };
}

/** A comparison of which nothing can be learnt. */
export function openComparison(tested?: Fact, expected?: boolean): Comparison {
  return comparison("ne", someNumber(anyRange), zero, tested, expected);
}

export function negated({ predicate, left, right, tested, expected }: Comparison): Comparison {
  const { opposite } = predicates.get(predicate)!;
  return comparison(opposite, left, right, tested, expected === undefined ? undefined : !expected);
}

export function mirrored({ predicate, left, right, tested, expected }: Comparison): Comparison {
  return comparison(predicates.get(predicate)!.mirror, right, left, tested, expected);
}

/** The comparison that an `i1` stands for. */
export function asCondition(fact: Fact): Comparison {
  if (fact.kind === "comparison") return fact;
  return fact.kind === "number" ? comparison("ne", fact, zero) : openComparison();
}

function decideRanges(relation: string, left: Range, right: Range): boolean | undefined {
  switch (relation) {
    case "eq":
    case "ne": {
      if (left.max < right.min || right.max < left.min) return relation === "ne";
      return left.min === right.max && left.max === right.min ? relation === "eq" : undefined;
    }
    case "lt":
      return left.max < right.min ? true : left.min >= right.max ? false : undefined;
    case "le":
      return left.max <= right.min ? true : left.min > right.max ? false : undefined;
    default:
      return decideRanges(mirrors[relation]!, right, left);
  }
}

/** The result, if it is the same on every path with these conditions. */
export function decide({ predicate, left, right }: Comparison, conditions: Conditions): boolean | undefined {
  const relation = relationOf(predicate);
  // `x + 1 < x` is how a program asks whether a sum has wrapped.
  const mayTestWrap =
    (left.mayWrap || right.mayWrap) && left.offset !== right.offset && relation !== "eq" && relation !== "ne";
  if (left.variable && left.variable === right.variable && left.scale === right.scale && !mayTestWrap) {
    return decideRanges(relation, { min: left.offset, max: left.offset }, { min: right.offset, max: right.offset });
  }
  const one = rangeOf(left, conditions);
  const other = rangeOf(right, conditions);
  if (predicate[0] !== "u" || (one.min >= 0 && other.min >= 0) || (one.max < 0 && other.max < 0)) {
    return decideRanges(relation, one, other);
  }
  // Without its sign, a negative number is above all others.
  const areApart = (one.max < 0 && other.min >= 0) || (other.max < 0 && one.min >= 0);
  return areApart ? decideRanges(mirrors[relation]!, one, other) : undefined;
}

function allowedBy(relation: string, own: Range, bound: Range): Range {
  switch (relation) {
    case "eq":
      return bound;
    case "ne": {
      const excluded = bound.min === bound.max ? bound.min : NaN;
      return { min: own.min + Number(own.min === excluded), max: own.max - Number(own.max === excluded) };
    }
    case "lt":
    case "le":
      return { min: -Infinity, max: bound.max - Number(relation === "lt") };
    default:
      return { min: bound.min + Number(relation === "gt"), max: Infinity };
  }
}

/** What a comparison that holds shows about the newer of its variables, which is the one that a loop counts with. */
export function narrowingBy(holds: Comparison, conditions: Conditions): Narrowing | undefined {
  const isRightNewer = (holds.right.variable?.born ?? 0) > (holds.left.variable?.born ?? 0);
  const { predicate, left, right } = isRightNewer ? mirrored(holds) : holds;
  const { variable, offset } = left;
  if (!variable || left.scale !== 1 || left.mayWrap) return undefined;
  const own = rangeOf(left, conditions);
  const bound = rangeOf(right, conditions);
  const isUnsigned = predicate[0] === "u";
  if (isUnsigned && (bound.min < 0 || (predicate[1] === "g" && own.min < 0))) return undefined;
  const allowed = allowedBy(relationOf(predicate), own, bound);
  const { min, max } = narrowedRange(variable, conditions);
  const least = isUnsigned ? Math.max(allowed.min, 0) : allowed.min;
  return { variable, min: Math.max(min, least - offset), max: Math.min(max, allowed.max - offset) };
}
