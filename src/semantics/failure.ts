/** Why an operation gives no number. The flags are those whose promise the operands break. */
export type Cause =
  | "nsw"
  | "nuw"
  | "exact"
  | "disjoint"
  | "nneg"
  | "samesign"
  | "nnan"
  | "ninf"
  | "oversized-shift"
  | "out-of-range"
  | "division-by-zero"
  | "division-overflow";

/** Operations give their bits as a `bigint`, or else a `Cause`. So `typeof result === "string"` tells a failure. */
export type Outcome<Result = bigint> = Result | Cause;

/** Whether a failure is undefined behavior at once. Every other one gives `poison`. */
export function isUndefinedBehavior(cause: Cause): boolean {
  return cause === "division-by-zero" || cause === "division-overflow";
}

export function definedBits(outcome: Outcome | undefined): bigint | undefined {
  return typeof outcome === "bigint" ? outcome : undefined;
}

export const noFlags: readonly string[] = [];
