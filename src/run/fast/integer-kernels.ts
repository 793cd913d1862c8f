// The kernels of integer arithmetic.
import type { Kernel } from "../code.js";

const half = 2 ** 32;

/** What the kernels of one integer type share. */
export class Width {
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

export function integerKernel(opcode: string, bits: number, flags: readonly string[]): Kernel | undefined {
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
