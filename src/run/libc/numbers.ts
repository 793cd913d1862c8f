// The functions of `stdlib.h` that read numbers or do arithmetic.
import type { FloatFormat } from "../../llvm/keywords.js";
import {
  decodeFloat,
  encodeFloat,
  finite,
  fractionBitsOf,
  holds,
  leastExponent,
  type Exact,
} from "../../semantics/floats/formats.js";
import { bitLength } from "../../semantics/integers.js";
import { floatFromBits } from "../bits.js";
import { Unsupported } from "../endings.js";
import { defineFunction, type LibraryCall, type LibraryFunction, type Runtime } from "../library/interface.js";
import { toInteger, type Address, type Float, type Value } from "../values.js";
import { quoteType } from "../wording.js";
import { advance, storePointer } from "./access.js";
import { isCSpace } from "./ctype.js";
import { setErrno } from "./errno.js";
import { clampToCType, readFloat, readInteger, type Numeral } from "./numerals.js";
import { scan } from "./strings.js";
import type { FunctionTable } from "./table.js";

/** How far a reader has to look past a numeral to know that it has ended: the `inity` of `infinity`, and one more. */
const lookAhead = 6;

/** Reads a number after any white space, and stores where it ends unless `end` is null. */
function readNumber<Result>(
  runtime: Runtime,
  text: Address,
  end: Address,
  alphabet: RegExp,
  read: (text: string) => Numeral<Result> | undefined,
): Result | undefined {
  const start = advance(
    runtime,
    text,
    scan(runtime, text, (byte) => !isCSpace(byte)),
  );
  let [taken, nextTest] = ["", 64];
  // Only what may belong to the number is read, since the text need not end soon after it, or be written that far.
  scan(runtime, start, (byte) => {
    const character = String.fromCharCode(byte);
    if (!alphabet.test(character)) return true;
    taken += character;
    if (taken.length < nextTest) return false;
    nextTest *= 2;
    return (read(taken)?.length ?? 0) + lookAhead < taken.length;
  });
  const numeral = read(taken);
  if (end !== 0) storePointer(runtime, end, numeral ? advance(runtime, start, numeral.length) : text);
  return numeral?.value;
}

function toLong(runtime: Runtime, text: Address, end: Address, base: number, bits: number, isSigned: boolean): bigint {
  if (base < 0 || base === 1 || base > 36) {
    setErrno(runtime, "EINVAL");
    return 0n;
  }
  const alphabet = base === 10 ? /[-+\d]/ : /[-+\w]/;
  const read = readNumber(runtime, text, end, alphabet, (taken) => readInteger(taken, base));
  const { value, overflows } = clampToCType(read ?? 0n, bits, isSigned);
  if (overflows) setErrno(runtime, "ERANGE");
  return value;
}

function defineIntegerReader(type: "long" | "long long", isSigned: boolean): LibraryFunction {
  return defineFunction(type, ["pointer", "pointer", "int"], ({ runtime }, text, end, base) =>
    toLong(runtime, text, end, base, type === "long" ? runtime.target.longBits : 64, isSigned),
  );
}

function isOutOfRange(value: Exact, format: FloatFormat): boolean {
  if (value.kind !== "finite" || holds(format, value)) return false;
  const rounded = decodeFloat(format, encodeFloat(format, value));
  if (rounded.kind !== "finite") return true;
  return rounded.exponent === leastExponent(format) && bitLength(rounded.significand) <= fractionBitsOf(format);
}

function toReal(runtime: Runtime, text: Address, end: Address, format: FloatFormat): Float {
  const value = readNumber(runtime, text, end, /[-+.()\w]/, readFloat) ?? finite(false, 0n);
  if (isOutOfRange(value, format)) setErrno(runtime, "ERANGE");
  return floatFromBits(encodeFloat(format, value), format);
}

/** The struct of `div` comes back as a struct, an array or one integer, as the target's ABI has it. */
function divide({ runtime, name, resultType }: LibraryCall, dividend: bigint, divisor: bigint, bits: number): Value {
  if (divisor === 0n) runtime.faults.stop("division-by-zero", { message: `\`@${name}\` divides ${dividend} by zero` });
  const parts = [dividend / divisor, dividend % divisor];
  if (resultType.kind === "struct" || resultType.kind === "array") return parts.map((part) => toInteger(part, bits));
  if (resultType.kind !== "integer") throw new Unsupported(`\`@${name}\` with the result ${quoteType(resultType)}`);
  const [low, high] = runtime.target.littleEndian ? parts : parts.toReversed();
  return toInteger((high! << BigInt(bits)) | BigInt.asUintN(bits, low!), resultType.bits);
}

const absolute = (_: LibraryCall, value: bigint): bigint => (value < 0n ? -value : value);

export const numberFunctions: FunctionTable = {
  "strtol __isoc23_strtol": defineIntegerReader("long", true),
  "strtoul __isoc23_strtoul": defineIntegerReader("long", false),
  "strtoll __isoc23_strtoll strtoimax __isoc23_strtoimax": defineIntegerReader("long long", true),
  "strtoull __isoc23_strtoull strtoumax __isoc23_strtoumax": defineIntegerReader("long long", false),
  atoi: defineFunction("int", ["pointer"], ({ runtime }, text) =>
    Number(BigInt.asIntN(32, toLong(runtime, text, 0, 10, runtime.target.longBits, true))),
  ),
  atol: defineFunction("long", ["pointer"], ({ runtime }, text) =>
    toLong(runtime, text, 0, 10, runtime.target.longBits, true),
  ),
  atoll: defineFunction("long long", ["pointer"], ({ runtime }, text) => toLong(runtime, text, 0, 10, 64, true)),

  atof: defineFunction("double", ["pointer"], ({ runtime }, text) => toReal(runtime, text, 0, "double")),
  strtod: defineFunction("double", ["pointer", "pointer"], ({ runtime }, text, end) =>
    toReal(runtime, text, end, "double"),
  ),
  strtof: defineFunction("float", ["pointer", "pointer"], ({ runtime }, text, end) =>
    toReal(runtime, text, end, "float"),
  ),
  strtold: defineFunction("value", ["pointer", "pointer"], ({ runtime, resultType }, text, end) => {
    if (resultType.kind !== "float") throw new Unsupported(`\`@strtold\` with the result ${quoteType(resultType)}`);
    return toReal(runtime, text, end, resultType.format);
  }),

  abs: defineFunction("int", ["int"], (_, value) => Math.abs(value)),
  labs: defineFunction("long", ["long"], absolute),
  "llabs imaxabs": defineFunction("long long", ["long long"], absolute),
  ffs: defineFunction("int", ["int"], (_, value) => 32 - Math.clz32(value & -value)),
  div: defineFunction("value", ["int", "int"], (call, left, right) => divide(call, BigInt(left), BigInt(right), 32)),
  ldiv: defineFunction("value", ["long", "long"], (call, left, right) =>
    divide(call, left, right, call.runtime.target.longBits),
  ),
  lldiv: defineFunction("value", ["long long", "long long"], (call, left, right) => divide(call, left, right, 64)),
};
