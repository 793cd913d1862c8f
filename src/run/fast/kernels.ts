// Operations on plain numbers. A kernel gives what the general operation gives, or undefined where it cannot be sure of
// that: for poison, for a fault, and for a result that no number holds. fast.test.ts holds the two together.
import type { Kernel } from "../code.js";
import type { ScalarShape } from "../shapes.js";
import { integerKernel, Width } from "./integer-kernels.js";

function doubleKernel(opcode: string): Kernel | undefined {
  switch (opcode) {
    case "fadd":
      return (left, right) => finiteOnly(left + right);
    case "fsub":
      return (left, right) => finiteOnly(left - right);
    case "fmul":
      return (left, right) => finiteOnly(left * right);
    case "fdiv":
      return (left, right) => (Number.isFinite(right) ? finiteOnly(left / right) : undefined);
    case "frem":
      return (left, right) => (Number.isFinite(right) ? finiteOnly(left % right) : undefined);
    case "fneg":
      return (value) => finiteOnly(-value);
    case "fabs":
      return (value) => finiteOnly(Math.abs(value));
    case "sqrt":
      return (value) => finiteOnly(Math.sqrt(value));
    case "floor":
      return (value) => finiteOnly(Math.floor(value));
    default:
      return undefined;
  }
}

/** With nothing infinite and no NaN, the fast-math flags change nothing. */
function finiteOnly(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

/** @param opcode of an instruction, or the name of an intrinsic */
export function arithmeticKernel(opcode: string, shape: ScalarShape, flags: readonly string[]): Kernel | undefined {
  if (shape.kind !== "float") {
    if (opcode === "smax" || opcode === "smin") return Math[opcode === "smax" ? "max" : "min"];
    if (opcode !== "umax" && opcode !== "umin") return integerKernel(opcode, shape.bits, flags);
    return (left, right) => (isBelow(left, right) === (opcode === "umin") ? left : right);
  }
  const kernel = doubleKernel(opcode);
  if (!kernel || shape.format === "double") return kernel;
  // A double has more than twice the digits of a float, so rounding twice gives what rounding once does.
  return shape.format === "float" ? (left, right) => finiteOnly(Math.fround(kernel(left, right) ?? NaN)) : undefined;
}

/** As unsigned numbers of one width. */
function isBelow(left: number, right: number): boolean {
  return left < 0 === right < 0 ? left < right : right < 0;
}

const orders: Readonly<Record<string, Kernel>> = {
  eq: (left, right) => (left === right ? -1 : 0),
  ne: (left, right) => (left !== right ? -1 : 0),
  lt: (left, right) => (left < right ? -1 : 0),
  le: (left, right) => (left <= right ? -1 : 0),
  gt: (left, right) => (left > right ? -1 : 0),
  ge: (left, right) => (left >= right ? -1 : 0),
};

const unsignedOrders: Readonly<Record<string, Kernel>> = {
  ult: (left, right) => (isBelow(left, right) ? -1 : 0),
  ule: (left, right) => (isBelow(right, left) ? 0 : -1),
  ugt: (left, right) => (isBelow(right, left) ? -1 : 0),
  uge: (left, right) => (isBelow(left, right) ? 0 : -1),
};

/** No number is a NaN, so the ordered and the unordered predicates of `fcmp` agree. */
export function comparisonKernel(predicate: string, shape: ScalarShape, flags: readonly string[]): Kernel | undefined {
  const isFloat = shape.kind === "float";
  const kernel =
    (!isFloat && unsignedOrders[predicate]) || (predicate.length <= 3 ? orders[predicate.slice(-2)] : undefined);
  if (!kernel || flags.length === 0) return kernel;
  if (isFloat)
    return (left, right) => (Number.isFinite(left) && Number.isFinite(right) ? kernel(left, right) : undefined);
  return (left, right) => (left < 0 === right < 0 ? kernel(left, right) : undefined);
}

export function castKernel(
  opcode: string,
  from: ScalarShape,
  to: ScalarShape,
  flags: readonly string[],
): Kernel | undefined {
  const [source, target] = [new Width(from.bits), new Width(to.bits)];
  const unsigned = (value: number): number => (flags.length > 0 && value < 0 ? NaN : source.unsigned(value));
  if (to.kind === "float") {
    if ((to.format !== "double" && to.format !== "float") || opcode === "bitcast") return undefined;
    const round = to.format === "float" ? Math.fround : Number;
    return (value) => finiteOnly(round(opcode === "uitofp" ? unsigned(value) : value));
  }
  switch (opcode) {
    case "sext":
      return (value) => value;
    case "zext":
      return (value) => target.exactly(unsigned(value));
    case "trunc":
      if (flags.length === 0 && target.isNarrow) return (value) => target.wrap(value);
      return (value) => (value >= 0 || !flags.includes("nuw") ? target.exactly(value) : undefined);
    case "fptosi":
      return (value) => target.exactly(Math.trunc(value));
    case "fptoui":
      return (value) => (value >= 0 ? target.exactly(Math.trunc(value)) : undefined);
    case "inttoptr":
    case "ptrtoint":
      return from.bits === to.bits ? (value) => value : undefined;
    default:
      return undefined;
  }
}
