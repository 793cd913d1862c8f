// Arithmetic on integers that are known, or known in terms of one variable.
import type { Value } from "../../../ir/values.js";
import { toSigned, wrap } from "../../../semantics/integers.js";
import { tick } from "./clock.js";
import { narrowedRange, noConditions, type Conditions } from "./conditions.js";
import type { Fact, Quantity, Range, Variable, WideInteger } from "./facts.js";

export const anyRange: Range = { min: -Infinity, max: Infinity };

function formula(variable: Variable | undefined, scale: number, offset: number, mayWrap: boolean): Quantity {
  return { kind: "number", variable, scale, offset, mayWrap, source: undefined };
}

export function exactly(offset: number, source?: Value): Quantity {
  return { kind: "number", variable: undefined, scale: 0, offset, mayWrap: false, source };
}

export const zero = exactly(0);

/** A new variable. */
export function someNumber({ min, max }: Range, tested?: Fact): Quantity {
  if (min === max && Number.isSafeInteger(min)) return exactly(min);
  return formula({ min, max, born: tick(), tested, home: undefined }, 1, 0, false);
}

const signedRanges: Range[] = [];

export function signedRange(width: number): Range {
  return width > 64 ? anyRange : (signedRanges[width] ??= { min: -(2 ** (width - 1)), max: 2 ** (width - 1) - 1 });
}

export function isWithin(inner: Range, outer: Range): boolean {
  return inner.min >= outer.min && inner.max <= outer.max;
}

/** The number, if it is the same on every run. */
export function knownNumber(fact: Fact | undefined): number | undefined {
  return fact?.kind === "number" && !fact.variable ? fact.offset : undefined;
}

/** The same as the unsigned bits of a type. */
export function knownBits(fact: Fact, width: number): bigint | undefined {
  if (fact.kind === "wide") return fact.bits;
  const number = knownNumber(fact);
  return number === undefined ? undefined : wrap(BigInt(number), width);
}

export function fromBits(bits: bigint, width: number, source?: Value): Quantity | WideInteger {
  const number = Number(toSigned(bits, width));
  return Number.isSafeInteger(number) ? exactly(number, source) : { kind: "wide", bits: wrap(bits, width), source };
}

export function rangeOf({ variable, scale, offset, mayWrap }: Quantity, conditions = noConditions): Range {
  if (!variable) return { min: offset, max: offset };
  if (mayWrap) return anyRange;
  const range = narrowedRange(variable, conditions);
  if (scale === 1 && offset === 0) return range;
  const { min, max } = range;
  const first = min * scale + offset;
  const last = max * scale + offset;
  return scale > 0 ? { min: first, max: last } : { min: last, max: first };
}

function checked(variable: Variable | undefined, scale: number, offset: number, mayWrap: boolean): Quantity {
  if (!Number.isSafeInteger(offset) || !Number.isSafeInteger(scale)) return someNumber(anyRange);
  // Adding zero turns -0 into 0.
  return scale === 0 ? exactly(offset + 0) : formula(variable, scale, offset + 0, mayWrap);
}

export function plus(number: Quantity, amount: number): Quantity {
  return amount === 0 ? number : checked(number.variable, number.scale, number.offset + amount, number.mayWrap);
}

export function times(number: Quantity, factor: number): Quantity {
  return checked(number.variable, number.scale * factor, number.offset * factor, number.mayWrap);
}

/** A variable of which all that is known is that it is not negative, such as the length of a string. */
function isLength({ variable, scale }: Quantity, conditions: Conditions): boolean {
  const { min, max } = narrowedRange(variable!, conditions);
  return scale === 1 && variable!.min === 0 && min === 0 && max === Infinity;
}

/** Gives two variables the same result each time, so that the room for something can be compared with what is put there. */
function combination(range: Range): (one: Variable, other: Variable) => Variable {
  const results = new WeakMap<Variable, Map<Variable, Variable>>();
  return (one, other) => {
    const [newer, older] = one.born < other.born ? [other, one] : [one, other];
    const known = results.get(newer) ?? new Map<Variable, Variable>();
    const result = known.get(older) ?? someNumber(range).variable!;
    results.set(newer, known.set(older, result));
    return result;
  };
}

const totalOf = combination({ min: 0, max: Infinity });
const productOf = combination(anyRange);

export function sum(left: Quantity, right: Quantity, conditions: Conditions): Quantity {
  if (!right.variable) return plus(left, right.offset);
  if (!left.variable) return plus(right, left.offset);
  // What is left when a number meets its own truncated or wrapped copy is the very part that the formula leaves out.
  const cancelsWrapped = left.scale === -right.scale && left.mayWrap !== right.mayWrap;
  if (left.variable === right.variable && !cancelsWrapped) {
    return checked(left.variable, left.scale + right.scale, left.offset + right.offset, left.mayWrap || right.mayWrap);
  }
  if (isLength(left, conditions) && isLength(right, conditions)) {
    const total = totalOf(left.variable, right.variable);
    return checked(total, 1, left.offset + right.offset, left.mayWrap || right.mayWrap);
  }
  const one = rangeOf(left, conditions);
  const other = rangeOf(right, conditions);
  return someNumber({ min: one.min + other.min, max: one.max + other.max });
}

export function difference(left: Quantity, right: Quantity, conditions: Conditions): Quantity {
  return sum(left, times(right, -1), conditions);
}

export function product(left: Quantity, right: Quantity): Quantity {
  if (!right.variable) return times(left, right.offset);
  if (!left.variable) return times(right, left.offset);
  if (left.offset !== 0 || right.offset !== 0) return someNumber(anyRange);
  return checked(productOf(left.variable, right.variable), left.scale * right.scale, 0, left.mayWrap || right.mayWrap);
}

/** Counts and sizes have at least this many bits. They are taken not to overflow where their formulas are compared. */
const countWidth = 32;

/** A result that has to lie in a range to be right, as an integer of a width. */
export function keptWithin(number: Quantity, room: Range, width: number, conditions: Conditions): Quantity | undefined {
  if (isWithin(rangeOf(number, conditions), room)) return number;
  return number.variable && width >= countWidth
    ? formula(number.variable, number.scale, number.offset, true)
    : undefined;
}

export function hull(one: Range, other: Range): Range {
  return { min: Math.min(one.min, other.min), max: Math.max(one.max, other.max) };
}
