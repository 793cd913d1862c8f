// Random numbers and literals, many of them at the edges where rounding and wrapping go wrong.
import type { FloatFormat } from "../../src/llvm/keywords.js";
import {
  decodeFloat,
  encodeFloat,
  exactSum,
  finite,
  layouts,
  leastExponent,
  quietBit,
} from "../../src/semantics/floats/formats.js";
import { decimalDigits } from "../../src/semantics/floats/numerals.js";
import { hexDigits } from "../../src/semantics/floats/spellings.js";
import { wrap } from "../../src/semantics/integers.js";
import type { Random } from "../differential/random.js";

export function randomBits(random: Random, width: number): bigint {
  let bits = 0n;
  for (let made = 0; made < width; made += 32) bits = (bits << 32n) | BigInt(random.below(2 ** 32));
  const place = BigInt(random.below(width));
  const edges = [0n, 1n, -1n, 1n << BigInt(width - 1), 1n << place, bits >> place, bits << place];
  return wrap(random.below(2) === 0 ? bits : random.pick(edges)!, width);
}

/** Always in the one form that arithmetic gives, since LLVM does not keep the others that the widest formats have. */
export function randomFloat(random: Random, format: FloatFormat): bigint {
  const { precision, exponentBits } = layouts[format];
  const negative = random.below(2) === 0;
  const special = random.below(12);
  if (special === 0) return encodeFloat(format, { kind: "infinity", negative });
  if (special === 1)
    return encodeFloat(format, { kind: "nan", negative, fraction: randomBits(random, 112) || quietBit });
  const [least, most] = [leastExponent(format), 2 ** (exponentBits - 1) - precision];
  const exponent = random.pick([
    least,
    most,
    least + random.below(most - least),
    random.below(9) - precision,
    -precision,
  ])!;
  return encodeFloat(format, finite(negative, randomBits(random, precision), exponent));
}

/** A literal of LLVM 23, which may be out of range. */
export function randomLiteral(random: Random, format: FloatFormat): string {
  const bits = randomFloat(random, format);
  const value = decodeFloat(format, bits);
  const sign = value.negative ? "-" : "+";
  if (random.below(4) === 0) return `f0x${hexDigits(bits, layouts[format].width)}`;
  if (value.kind === "infinity") return `${sign}${random.pick(["inf", "qnan"])}`;
  if (value.kind === "nan") return `${sign}${random.pick(["nan", "snan"])}(0x${randomBits(random, 120).toString(16)})`;
  const tie = exactSum(value, finite(value.negative, 1n, value.exponent - 1));
  const meant = random.pick([value, tie])!;
  if (random.below(3) === 0)
    return `${sign}0x${meant.significand.toString(16)}.${random.pick(["", "0", "001"])}p${meant.exponent}`;
  const { digits, exponent } = decimalDigits(meant, random.pick([2, 7, 18, 40, 160])!);
  return `${sign}${digits[0]}.${digits.slice(1)}e${exponent}`;
}
