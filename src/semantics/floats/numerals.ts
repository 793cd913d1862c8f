// Numbers as C writes them: `-1.5e3` and `0x1.8p1`.
import { bitLength } from "../integers.js";
import { quotient } from "./arithmetic.js";
import { finite, type Finite } from "./formats.js";

/** No tie between two floats has more significant digits, so later ones only count as zero or not. */
const decisiveDigits = 11_600;
/** Every format overflows or underflows long before this power of two. */
const farthestExponent = 20_000;

const decimalNumeral = /^([-+]?)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;
const hexNumeral = /^([-+]?)0x([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?$/i;

/** The digits that decide a value, and how many places they stand above the last one written. */
function significantDigits(written: string): [digits: string, places: number] {
  const digits = written.replace(/^0+/, "");
  if (digits.length <= decisiveDigits) return [digits || "0", 0];
  const last = /[^0]/.test(digits.slice(decisiveDigits)) ? "1" : "0";
  return [digits.slice(0, decisiveDigits) + last, digits.length - decisiveDigits - 1];
}

/** The value of a numeral, close enough that `encode` rounds it correctly to any format. Undefined if it is none. */
export function parseNumeral(text: string): Finite | undefined {
  const hex = hexNumeral.exec(text);
  const [, sign, whole = "", fraction = "", power = "0"] = hex ?? decimalNumeral.exec(text) ?? [];
  if (whole + fraction === "") return undefined;
  const negative = sign === "-";
  const [digits, places] = significantDigits(whole + fraction);
  const significand = BigInt(hex ? `0x${digits}` : digits);
  if (significand === 0n) return finite(negative, 0n);
  const exponent = Number(power) + (places - fraction.length) * (hex ? 4 : 1);
  const magnitude = bitLength(significand) + exponent * (hex ? 1 : Math.log2(10));
  if (Math.abs(magnitude) > farthestExponent) return finite(negative, 1n, Math.sign(magnitude) * farthestExponent);
  if (hex) return finite(negative, significand, exponent);
  const scale = 5n ** BigInt(Math.abs(exponent));
  return exponent < 0
    ? quotient(negative, significand, scale, exponent)
    : finite(negative, significand * scale, exponent);
}

/** The size of a value times `10 ** places`, to the nearest whole number, and to the even one of two that are as near. */
export function scaledByTen({ significand, exponent }: Finite, places: number): bigint {
  const scale = 10n ** BigInt(Math.abs(places));
  const dividend = (places > 0 ? significand * scale : significand) << BigInt(Math.max(exponent, 0));
  const divisor = (places < 0 ? scale : 1n) << BigInt(Math.max(-exponent, 0));
  const [whole, twiceRest] = [dividend / divisor, (dividend % divisor) * 2n];
  return twiceRest > divisor || (twiceRest === divisor && (whole & 1n) === 1n) ? whole + 1n : whole;
}

/** The size of a value, rounded to `count` significant digits, and the power of ten of the first of them. */
export function decimalDigits(value: Finite, count: number): { digits: string; exponent: number } {
  if (value.significand === 0n) return { digits: "0".repeat(count), exponent: 0 };
  // The estimate is never too high, and rounding up can add one more digit.
  for (let exponent = Math.floor((bitLength(value.significand) - 1 + value.exponent) * Math.log10(2)); ; exponent++) {
    const digits = scaledByTen(value, count - 1 - exponent).toString();
    if (digits.length <= count) return { digits, exponent };
  }
}
