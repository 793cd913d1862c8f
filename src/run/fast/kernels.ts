// Operations on plain numbers. A kernel gives what the general operation gives, or undefined where it cannot be sure of
// that: for poison, for a fault, and for a result that no number holds. fast.test.ts holds the two together.
import type { ScalarShape } from "../shapes.js";

export type Kernel = (left: number, right: number) => number | undefined;

const half = 2 ** 32;

/** What the kernels of one integer type share. */
class Width {
  private readonly least: number;
  private readonly greatest: number;
  readonly isNarrow: boolean;

  constructor(readonly bits: number) {
    this.greatest = Math.min(2 ** (bits - 1) - 1, Number.MAX_SAFE_INTEGER);
    this.least = Math.max(-(2 ** (bits - 1)), Number.MIN_SAFE_INTEGER);
    this.isNarrow = bits <= 32;
  }

  /** The number itself if the type holds it. Adding zero turns -0 into 0. */
  exactly(value: number): number | undefined {
    return value >= this.least && value <= this.greatest ? value + 0 : undefined;
  }

  /** For a narrow type only. */
  wrap(value: number): number {
    return (value << (32 - this.bits)) >> (32 - this.bits);
  }

  /** NaN where no number holds it, which makes every result undefined. */
  unsigned(value: number): number {
    return value >= 0 ? value : this.isNarrow ? value + 2 * (this.greatest + 1) : NaN;
  }

  fromUnsigned(value: number): number | undefined {
    return value > this.greatest && this.isNarrow ? this.wrap(value) : this.exactly(value);
  }
}

const powersOfTwo = Array.from({ length: 64 }, (_, power) => 2 ** power);

function narrowKernel(opcode: string, width: Width): Kernel | undefined {
  const { bits } = width;
  const unused = 32 - bits;
  switch (opcode) {
    case "add":
      return (left, right) => ((left + right) << unused) >> unused;
    case "sub":
      return (left, right) => ((left - right) << unused) >> unused;
    case "mul":
      return (left, right) => (Math.imul(left, right) << unused) >> unused;
    case "shl":
      return (left, right) => (right >= 0 && right < bits ? ((left << right) << unused) >> unused : undefined);
    case "ashr":
      return (left, right) => (right >= 0 && right < bits ? left >> right : undefined);
    case "and":
      return (left, right) => left & right;
    case "or":
      return (left, right) => left | right;
    case "xor":
      return (left, right) => left ^ right;
    default:
      return undefined;
  }
}

/** These never wrap a signed result, so they serve `nsw` too. */
function exactKernel(opcode: string, width: Width): Kernel | undefined {
  const factors = powersOfTwo.slice(0, width.bits);
  const factor = (amount: number): number => (amount >= 0 && amount < factors.length ? factors[amount]! : NaN);
  const high = (value: number): number => Math.floor(value / half);
  const join = (upper: number, lower: number): number | undefined => width.exactly(upper * half + (lower >>> 0));
  switch (opcode) {
    case "add":
      return (left, right) => width.exactly(left + right);
    case "sub":
      return (left, right) => width.exactly(left - right);
    case "mul":
      return (left, right) => width.exactly(left * right);
    case "sdiv":
      return (left, right) => width.exactly(Math.trunc(left / right));
    case "srem":
      return (left, right) => (right === -1 ? undefined : width.exactly(left % right));
    case "udiv":
      return (left, right) =>
        right === 0 ? undefined : width.fromUnsigned(Math.trunc(width.unsigned(left) / width.unsigned(right)));
    case "urem":
      return (left, right) => width.fromUnsigned(width.unsigned(left) % width.unsigned(right));
    case "shl":
      return (left, right) => width.exactly(left * factor(right));
    case "ashr":
      return (left, right) => width.exactly(Math.floor(left / factor(right)));
    case "lshr":
      return (left, right) => width.fromUnsigned(Math.floor(width.unsigned(left) / factor(right)));
    case "and":
      return (left, right) => join(high(left) & high(right), left & right);
    case "or":
      return (left, right) => join(high(left) | high(right), left | right);
    case "xor":
      return (left, right) => join(high(left) ^ high(right), left ^ right);
    default:
      return undefined;
  }
}

function integerKernel(opcode: string, bits: number, flags: readonly string[]): Kernel | undefined {
  const width = new Width(bits);
  const kernel = (flags.length === 0 && width.isNarrow && narrowKernel(opcode, width)) || exactKernel(opcode, width);
  if (!kernel) return undefined;
  if (flags.includes("nuw")) {
    return (left, right) =>
      left >= 0 && right >= 0 && (opcode !== "sub" || left >= right) ? kernel(left, right) : undefined;
  }
  if (flags.includes("disjoint"))
    return (left, right) => (kernel(left, right) === left + right ? left + right + 0 : undefined);
  if (!flags.includes("exact")) return kernel;
  const divides = opcode.endsWith("div");
  return (left, right) =>
    left >= 0 && right > 0 && left % (divides ? right : 2 ** right) === 0 ? kernel(left, right) : undefined;
}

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
