// A number past 2 ** 53 may be exactly what was meant, or may have been rounded before the model saw it. So it is taken,
// and `check` warns of it.
const holders = new WeakMap<object, number>();

export function mayBeRounded(given: unknown): given is number {
  return Number.isInteger(given) && !Number.isSafeInteger(given);
}

/** Notes that a constant, a type or an attribute was made from such a number, if it was. */
export function noteRounded<Made extends object>(made: Made, given: readonly unknown[]): Made {
  const number = given.find(mayBeRounded);
  if (number !== undefined) holders.set(made, number);
  return made;
}

export function roundedNumberIn(made: object): number | undefined {
  return holders.get(made);
}
