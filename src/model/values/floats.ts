// Between JavaScript's numbers and the literals of IR.
import { literalValue } from "../../analysis/values/float-literals.js";
import type { FloatType } from "../types.js";

/** The widths of a binary format's fields. The fraction of `x86_fp80` has its leading one written out before it. */
interface Format {
  readonly exponentBits: number;
  readonly fractionBits: number;
}

const formats = {
  half: { exponentBits: 5, fractionBits: 10 },
  bfloat: { exponentBits: 8, fractionBits: 7 },
  float: { exponentBits: 8, fractionBits: 23 },
  double: { exponentBits: 11, fractionBits: 52 },
  x86_fp80: { exponentBits: 15, fractionBits: 63 },
  fp128: { exponentBits: 15, fractionBits: 112 },
} satisfies Record<string, Format>;

const view = new DataView(new ArrayBuffer(8));

function biasOf({ exponentBits }: Format): number {
  return 2 ** (exponentBits - 1) - 1;
}

function hex(bits: bigint, digits: number): string {
  return BigInt.asUintN(digits * 4, bits)
    .toString(16)
    .toUpperCase()
    .padStart(digits, "0");
}

function bitsOfDouble(value: number): bigint {
  if (Number.isNaN(value)) return 0x7ff8n << 48n;
  view.setFloat64(0, value);
  return view.getBigUint64(0);
}

/** The power of two of the leading one, for a finite number above zero. */
function exponentOf(size: number): number {
  const near = Math.min(1023, Math.round(Math.log2(size)));
  return 2 ** near > size ? near - 1 : near;
}

/** To the nearest number of a format narrower than a double, and to the even one of two that are as near. */
function round(value: number, format: Format): number {
  const size = Math.abs(value);
  if (size === 0 || !Number.isFinite(size)) return value;
  const unit = 2 ** (Math.max(exponentOf(size), 1 - biasOf(format)) - format.fractionBits);
  const units = size / unit;
  const rounded = (units % 1 === 0.5 ? 2 * Math.round(units / 2) : Math.round(units)) * unit;
  return Math.sign(value) * (rounded < 2 ** (biasOf(format) + 1) ? rounded : Infinity);
}

/** The sign and exponent of a double in the two formats with 15 exponent bits, and its significand in 53 bits. */
function widen(value: number): [head: bigint, significand: bigint] {
  const bits = bitsOfDouble(value);
  const sign = (bits >> 63n) << 15n;
  const size = Math.abs(value);
  if (size === 0) return [sign, 0n];
  if (!Number.isFinite(size)) return [sign | 0x7fffn, (1n << 52n) | BigInt.asUintN(52, bits)];
  const exponent = exponentOf(size);
  return [sign | BigInt(exponent + biasOf(formats.fp128)), BigInt((size / 2 ** exponent) * 2 ** 52)];
}

/** The literal for the number of a type that is nearest to `value`. */
export function floatLiteral({ format }: FloatType, value: number): string {
  if (format === "ppc_fp128") return `0xM${hex(bitsOfDouble(value), 16)}${hex(0n, 16)}`;
  if (format === "x86_fp80" || format === "fp128") {
    const [head, significand] = widen(value);
    if (format === "x86_fp80") return `0xK${hex(head, 4)}${hex(significand << 11n, 16)}`;
    const fraction = BigInt.asUintN(52, significand) << 60n;
    return `0xL${hex(fraction, 16)}${hex(head, 4)}${hex(fraction >> 64n, 12)}`;
  }
  const exact = format === "double" ? value : round(value, formats[format]);
  if (!Number.isFinite(exact)) return `0x${hex(bitsOfDouble(exact), 16)}`;
  return Object.is(exact, -0) ? "-0.0" : String(exact).replace(/^-?\d+(?=e|$)/, "$&.0");
}

function decode(digits: string, format: Format): number {
  const { exponentBits, fractionBits } = format;
  const bits = BigInt(`0x0${digits}`);
  const head = bits >> BigInt(fractionBits + Number(format === formats.x86_fp80));
  const exponent = Number(BigInt.asUintN(exponentBits, head));
  const sign = head >> BigInt(exponentBits) ? -1 : 1;
  const fraction = BigInt.asUintN(fractionBits, bits);
  if (exponent === 2 ** exponentBits - 1) return fraction ? NaN : sign * Infinity;
  const significand = Number(exponent > 0 ? fraction | (1n << BigInt(fractionBits)) : fraction) / 2 ** fractionBits;
  return sign * significand * 2 ** (Math.max(exponent, 1) - biasOf(format));
}

/** The number nearest to a literal. */
export function floatValue(literal: string): number {
  const [, letter, digits = ""] = /^0x([HRKLM]?)(.*)/.exec(literal) ?? [];
  const [first, second] = [digits.slice(0, 16), digits.slice(16)];
  switch (letter) {
    case "H":
      return decode(digits, formats.half);
    case "R":
      return decode(digits, formats.bfloat);
    case "K":
      return decode(digits, formats.x86_fp80);
    case "L":
      return decode(second + first, formats.fp128);
    case "M":
      return decode(first, formats.double) + (decode(second, formats.double) || -0);
    default:
      return literalValue(literal);
  }
}
