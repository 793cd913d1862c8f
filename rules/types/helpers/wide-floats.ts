import type { FloatFormat } from "../../../src/llvm/keywords.js";
import { hexLiteral } from "./narrow-floats.js";

const doubleBias = 1023n;
const wideBias = 16383n;
const leastNormalDouble = 2 ** -1022;

function hex(bits: bigint, digits: number): string {
  return bits.toString(16).toUpperCase().padStart(digits, "0");
}

/** How zero or a normal `double` is written in a wider format. */
export function wideLiteral(value: number, format: FloatFormat): string | undefined {
  if (!Number.isFinite(value) || (value !== 0 && Math.abs(value) < leastNormalDouble)) return undefined;
  const bits = BigInt(hexLiteral(value));
  const fraction = BigInt.asUintN(52, bits);
  const exponent = value === 0 ? 0n : BigInt.asUintN(11, bits >> 52n) - doubleBias + wideBias;
  const signAndExponent = ((bits >> 63n) << 15n) | exponent;
  switch (format) {
    case "x86_fp80":
      // It stores the leading one, which the other formats imply.
      return `0xK${hex(signAndExponent, 4)}${hex(value === 0 ? 0n : (1n << 63n) | (fraction << 11n), 16)}`;
    case "fp128":
      // The low half is written first.
      return `0xL${hex(BigInt.asUintN(64, fraction << 60n), 16)}${hex(signAndExponent, 4)}${hex(fraction >> 4n, 12)}`;
    case "ppc_fp128":
      return `0xM${hex(bits, 16)}${hex(0n, 16)}`;
    default:
      return undefined;
  }
}
