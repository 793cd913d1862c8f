// What the pure operations share. They serve instructions, constant expressions and intrinsics alike.
import type { Cause } from "../../semantics/failure.js";
import type { ScalarShape, Shape } from "../shapes.js";
import { Indeterminate, scalarIn, type Origin, type Scalar, type Site, type Value } from "../values.js";

export type Operation = (operands: readonly Value[]) => Value;

export function scalarShapeOf(shape: Shape): ScalarShape {
  return (shape.kind === "vector" ? shape.element : shape) as ScalarShape;
}

/** Applies an operation on scalars to each lane, if the shape has lanes. A scalar operand serves every lane. */
export function lanewise(shape: Shape, operation: Operation): Operation {
  if (shape.kind !== "vector") return operation;
  return (operands) =>
    Array.from({ length: shape.length }, (_, lane) =>
      operation(operands.map((operand) => (Array.isArray(operand) ? (operand[lane] as Value) : operand))),
    );
}

/** Like `lanewise`, for an operation that gives two results. Vectors give a pair of vectors. */
export function lanewisePair(shape: Shape, operation: Operation): Operation {
  if (shape.kind !== "vector") return operation;
  const pairs = lanewise(shape, operation);
  return (operands) => {
    const lanes = pairs(operands) as readonly (readonly Value[])[];
    return [0, 1].map((member) => lanes.map((pair) => pair[member]!));
  };
}

/** The origin of the first operand that is poison, or else of the first that is indeterminate. */
export function originAmong(operands: readonly Value[]): Origin | undefined {
  let found: Origin | undefined;
  for (const operand of operands) {
    if (!(operand instanceof Indeterminate)) continue;
    if (operand.origin.kind === "poison") return operand.origin;
    found ??= operand.origin;
  }
  return found;
}

/** Makes all of a value indeterminate. */
export function taint(value: Value, origin: Origin): Value {
  if (Array.isArray(value)) return value.map((member: Value) => taint(member, origin));
  return new Indeterminate(scalarIn(value), -1n, origin);
}

/** For an operation on scalars in which any bit of an operand may change any bit of the result. */
export function strict(compute: (operands: readonly Scalar[]) => Value): Operation {
  return (operands) => {
    const origin = originAmong(operands);
    return origin ? taint(compute(operands.map(scalarIn)), origin) : compute(operands as readonly Scalar[]);
  };
}

export function poisonOrigin(site: Site, reason: () => string, rule = "poison-result"): Origin {
  return { kind: "poison", rule, site, explain: () => `this gives \`poison\`: ${reason()}` };
}

const breaches: Readonly<Record<Cause, string>> = {
  nsw: "overflows, which `nsw` rules out",
  nuw: "overflows, which `nuw` rules out",
  exact: "leaves a remainder, which `exact` rules out",
  disjoint: "has a bit that is set in both, which `disjoint` rules out",
  nneg: "has a negative operand, which `nneg` rules out",
  samesign: "compares different signs, which `samesign` rules out",
  nnan: "meets a NaN, which its fast-math flags rule out",
  ninf: "meets an infinity, which its fast-math flags rule out",
  "oversized-shift": "shifts by the width of its type or more",
  "out-of-range": "does not fit the type of its result",
  "division-by-zero": "divides by zero",
  "division-overflow": "overflows",
};

/** The result of an operation that broke a promise. @param value what a processor would have given */
export function poisonFrom(site: Site, cause: Cause, value: Scalar, operation: () => string): Indeterminate {
  const rule = cause === "oversized-shift" ? cause : undefined;
  const origin = poisonOrigin(site, () => `\`${operation()}\` ${breaches[cause]}`, rule);
  return new Indeterminate(value, -1n, origin);
}

/** A value of a shape with the same thing in each of its scalars. */
function fillShape(shape: Shape, scalar: (shape: ScalarShape) => Value): Value {
  if (shape.kind === "struct") return shape.members.map((member) => fillShape(member, scalar));
  if (shape.kind !== "array" && shape.kind !== "vector") return scalar(shape);
  return new Array<Value>(shape.length).fill(fillShape(shape.element, scalar));
}

function zeroScalar(shape: ScalarShape): Scalar {
  return shape.kind === "float" && shape.format !== "float" && shape.format !== "double" ? 0n : 0;
}

export function zeroOf(shape: Shape): Value {
  return fillShape(shape, zeroScalar);
}

export function indeterminateOf(shape: Shape, origin: Origin): Value {
  return fillShape(shape, (scalar) => new Indeterminate(zeroScalar(scalar), -1n, origin));
}

export function toBoolean(holds: boolean): number {
  return holds ? -1 : 0;
}
