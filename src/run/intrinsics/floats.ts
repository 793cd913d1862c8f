import { compareFloats, fusedMultiplyAdd, negateFloat } from "../../semantics/floats/arithmetic.js";
import { floatOfNumber, integerOfFloat, numberOfFloat } from "../../semantics/floats/conversions.js";
import {
  decodeFloat,
  encodeFloat,
  finite,
  fractionBitsOf,
  layouts,
  leastExponent,
  quietBit,
} from "../../semantics/floats/formats.js";
import { saturate } from "../../semantics/integer-functions.js";
import { bitLength } from "../../semantics/integers.js";
import { floatFromBits, floatToBits, toFloat } from "../bits.js";
import { Unsupported } from "../endings.js";
import { mathFunctions } from "../libc/math/functions.js";
import { floatArithmetic, isNaNBits } from "../operations/floats.js";
import { lanewise, scalarShapeOf, strict, toBoolean, type Operation } from "../operations/operation.js";
import type { FloatShape } from "../shapes.js";
import { toInteger, type Float, type Scalar, type Value } from "../values.js";
import { quoteType } from "../wording.js";
import type { Intrinsic, IntrinsicCall, IntrinsicTable } from "./intrinsic.js";

type Format = FloatShape["format"];

function floatIn({ shapeOf }: IntrinsicCall): FloatShape {
  return scalarShapeOf(shapeOf(0)) as FloatShape;
}

function isNegative(bits: bigint, format: Format): boolean {
  return decodeFloat(format, bits).negative;
}

function withSign(bits: bigint, negative: boolean, format: Format): bigint {
  return isNegative(bits, format) === negative ? bits : negateFloat(bits, format);
}

function onBits(compute: (operands: readonly bigint[], format: Format) => bigint): Intrinsic {
  return (call) => {
    const { format } = floatIn(call);
    const toBits = (scalar: Scalar): bigint => floatToBits(scalar as Float, format);
    return lanewise(
      call.shapeOf(),
      strict((operands) => floatFromBits(compute(operands.map(toBits), format), format)),
    );
  };
}

/** For a function that is worked out as a `double`, which serves every format up to that. */
function onNumbers(call: IntrinsicCall, compute: (...operands: number[]) => Float): Operation {
  const { format, bits, type } = floatIn(call);
  if (bits > 64) throw new Unsupported(`\`llvm.${call.name}\` on ${quoteType(type)}`);
  const toNumber = (scalar: Scalar): number =>
    typeof scalar === "number" ? scalar : numberOfFloat(format, scalar as bigint);
  const operation = strict((operands) => {
    const result = compute(...operands.map(toNumber));
    if (typeof result === "bigint") return withSign(floatOfNumber(format, NaN), isNegative(result, "double"), format);
    return format === "float" || format === "double" ? toFloat(result, format) : floatOfNumber(format, result);
  });
  return lanewise(call.shapeOf(), operation);
}

/** By the C library's function of the same name, so that the two agree. */
const fromLibrary: Intrinsic = (call) => {
  const { machine, name, instruction } = call;
  const { body } = mathFunctions[name]!;
  const context = { runtime: machine, name, resultType: instruction.type };
  return onNumbers(call, (...operands) => body(context, ...(operands as never[])) as Float);
};

/** It is an instruction of the processor, so it leaves `errno` alone. x86 sets the sign of a new NaN. */
const squareRoot: Intrinsic = (call) => {
  const invalid = withSign(floatOfNumber("double", NaN), call.machine.target.isX86, "double");
  return onNumbers(call, (operand) => (operand < 0 ? invalid : Math.sqrt(operand)));
};

/** Whether a number between two whole ones goes away from zero. @param excess how its fraction compares with a half */
type Rounding = (negative: boolean, excess: bigint, isOdd: boolean) => boolean;

const toEven: Rounding = (_, excess, isOdd) => excess > 0n || (excess === 0n && isOdd);
const halfAway: Rounding = (_, excess) => excess >= 0n;

function roundBits(bits: bigint, format: Format, goesAway: Rounding): bigint {
  const value = decodeFloat(format, bits);
  if (value.kind !== "finite" || value.exponent >= 0) return bits;
  const shift = BigInt(-value.exponent);
  const whole = value.significand >> shift;
  const fraction = value.significand - (whole << shift);
  const away = fraction !== 0n && goesAway(value.negative, 2n * fraction - (1n << shift), (whole & 1n) === 1n);
  return encodeFloat(format, finite(value.negative, whole + BigInt(away)));
}

function rounding(goesAway: Rounding): Intrinsic {
  return onBits(([bits], format) => roundBits(bits!, format, goesAway));
}

/** A conversion to an integer that saturates. For `lround` and its kin, LLVM leaves open what is out of range. */
function toWhole(isSigned: boolean, goesAway: Rounding = () => false): Intrinsic {
  return (call) => {
    const { format } = floatIn(call);
    const width = scalarShapeOf(call.shapeOf()).bits;
    const operation = strict(([operand]) => {
      const bits = floatToBits(operand as Float, format);
      const beyond = isNaNBits(bits, format) ? 0n : (isNegative(bits, format) ? -1n : 1n) << BigInt(width);
      return toInteger(
        saturate(integerOfFloat(format, roundBits(bits, format, goesAway)) ?? beyond, width, isSigned),
        width,
      );
    });
    return lanewise(call.shapeOf(), operation);
  };
}

/** @param name `maximum` and `minimum` pass a NaN on; any other that starts with `max` or `min` prefers the number */
export function floatExtreme(name: string, { format }: FloatShape): Operation {
  const wantsLeast = name.startsWith("min");
  return strict((operands) => {
    const [left, right] = operands.map((operand) => floatToBits(operand as Float, format)) as [bigint, bigint];
    const nan = [left, right].findIndex((bits) => isNaNBits(bits, format));
    if (nan >= 0) return operands[name.endsWith("imum") ? nan : 1 - nan]!;
    const isLess = compareFloats("oeq", left, right, format)
      ? isNegative(left, format)
      : compareFloats("olt", left, right, format);
    return operands[isLess === wantsLeast ? 0 : 1]!;
  });
}

/** The position of a float's class among the bits of `llvm.is.fpclass`. */
function classOf(bits: bigint, format: Format): number {
  const value = decodeFloat(format, bits);
  if (value.kind === "nan") return Number((value.fraction & quietBit) !== 0n);
  const isSubnormal =
    value.kind === "finite" &&
    value.exponent + bitLength(value.significand) <= leastExponent(format) + fractionBitsOf(format);
  const magnitude = value.kind === "infinity" ? 3 : value.significand === 0n ? 0 : isSubnormal ? 1 : 2;
  return value.negative ? 5 - magnitude : 6 + magnitude;
}

const isOfClass: Intrinsic = (call) => {
  const { format } = floatIn(call);
  const test = strict(([value, mask]) =>
    toBoolean((((mask as number) >> classOf(floatToBits(value as Float, format), format)) & 1) === 1),
  );
  return lanewise(call.shapeOf(), test);
};

/** Not fused, as on a processor without such an instruction. */
const multiplyAdd: Intrinsic = (call) => {
  const { memory } = call.machine;
  const [multiply, add] = (["fmul", "fadd"] as const).map((opcode) =>
    floatArithmetic(memory, opcode, floatIn(call), []),
  );
  return lanewise(call.shapeOf(), ([left, right, addend]) => add!([multiply!([left!, right!]), addend!]));
};

/** By repeated squaring in the format itself, as the compiler's runtime does. */
const integerPower: Intrinsic = (call) => {
  const shape = floatIn(call);
  const [multiply, divide] = (["fmul", "fdiv"] as const).map((opcode) =>
    floatArithmetic(call.machine.memory, opcode, shape, []),
  );
  const one = floatFromBits(floatOfNumber(shape.format, 1), shape.format);
  const power = strict(([base, exponent]) => {
    let [result, square]: [Value, Value] = [one, base!];
    for (let rest = Math.abs(Number(exponent)); rest > 0; rest = Math.floor(rest / 2)) {
      if (rest % 2 === 1) result = multiply!([result, square]);
      square = multiply!([square, square]);
    }
    return Number(exponent) < 0 ? divide!([one, result]) : result;
  });
  return lanewise(call.shapeOf(), power);
};

const scale: Intrinsic = (call) => {
  const { format } = floatIn(call);
  const farthest = 2 ** (layouts[format].exponentBits + 2);
  const operation = strict(([operand, power]) => {
    const value = decodeFloat(format, floatToBits(operand as Float, format));
    if (value.kind !== "finite") return operand!;
    const exponent = value.exponent + Math.max(-farthest, Math.min(farthest, Number(power)));
    return floatFromBits(encodeFloat(format, { ...value, exponent }), format);
  });
  return lanewise(call.shapeOf(), operation);
};

export const floatIntrinsics: IntrinsicTable = [
  ["fabs", onBits(([bits], format) => withSign(bits!, false, format))],
  ["copysign", onBits(([bits, sign], format) => withSign(bits!, isNegative(sign!, format), format))],
  ["canonicalize arithmetic.fence", onBits(([bits]) => bits!)],
  ["fma", onBits(([left, right, addend], format) => fusedMultiplyAdd(left!, right!, addend!, format))],
  ["fmuladd", multiplyAdd],
  ["powi", integerPower],
  ["ldexp", scale],
  ["sqrt", squareRoot],
  ["sin cos tan asin acos atan atan2 sinh cosh tanh pow exp exp2 exp10 log log2 log10", fromLibrary],
  ["floor", rounding((negative) => negative)],
  ["ceil", rounding((negative) => !negative)],
  ["trunc", rounding(() => false)],
  ["round", rounding(halfAway)],
  ["rint nearbyint roundeven", rounding(toEven)],
  ["lround llround", toWhole(true, halfAway)],
  ["lrint llrint", toWhole(true, toEven)],
  ["fptosi.sat", toWhole(true)],
  ["fptoui.sat", toWhole(false)],
  [
    "minnum maxnum minimum maximum minimumnum maximumnum",
    (call) => lanewise(call.shapeOf(), floatExtreme(call.name, floatIn(call))),
  ],
  ["is.fpclass", isOfClass],
];
