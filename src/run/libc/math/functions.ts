// `math.h` for `double` and `float`. The last bit of an inexact result may differ from glibc's.
import { fusedMultiplyAdd } from "../../../semantics/floats/arithmetic.js";
import { floatOfNumber } from "../../../semantics/floats/conversions.js";
import { encodeFloat, quietNaN } from "../../../semantics/floats/formats.js";
import { types } from "../../../model/index.js";
import { floatFromBits, toFloat } from "../../bits.js";
import { defineFunction, type LibraryCall, type LibraryFunction } from "../../library/interface.js";
import type { Address, Float } from "../../values.js";
import { storeInteger } from "../access.js";
import { setErrno } from "../errno.js";
import type { FunctionTable } from "../table.js";
import {
  copySign,
  exponentOf,
  fractionAndExponent,
  fractionAndWhole,
  nextAfter,
  power,
  remainder,
  roundAway,
  roundEven,
  scale,
  type Format,
} from "./exact.js";
import { erf, erfc, gamma, logGamma } from "./special.js";

const namesInMath =
  `acos acosh asin asinh atan atanh cbrt ceil cos cosh exp expm1 floor log log10 log1p log2 sin sinh sqrt
  tan tanh trunc`.split(/\s+/) as ("sin" | "cos")[];

const ofOneNumber: Readonly<Record<string, (x: number) => number>> = {
  ...Object.fromEntries(namesInMath.map((name) => [name, Math[name]])),
  erf,
  erfc,
  exp2: (x) => power(2, x),
  exp10: (x) => (Number.isInteger(x) && Math.abs(x) < 400 ? Number(`1e${x}`) : power(10, x)),
  fabs: Math.abs,
  lgamma: logGamma,
  logb: exponentOf,
  nearbyint: roundEven,
  rint: roundEven,
  round: roundAway,
  roundeven: roundEven,
  tgamma: gamma,
};

const ofTwoNumbers: Readonly<Record<string, (x: number, y: number, format: Format) => number>> = {
  atan2: Math.atan2,
  fdim: (x, y) => (x <= y ? 0 : x - y),
  fmax: (x, y) => (x > y || Number.isNaN(y) ? x : y),
  fmin: (x, y) => (x < y || Number.isNaN(y) ? x : y),
  fmod: (x, y) => x % y,
  hypot: (x, y) => {
    // The plain formula is exact for whole numbers such as 3 and 4, which `Math.hypot` is not always.
    const squares = x * x + y * y;
    return squares > 1e-290 && squares < Infinity ? Math.sqrt(squares) : Math.hypot(x, y);
  },
  nextafter: nextAfter,
  pow: power,
  remainder,
};

/** Outside their domain these give a positive NaN in glibc on x86-64. The others give the processor's, which is negative. */
const positiveNaN = /^(acos|asin|log10|tgamma)f?$/;
/** For these, a result of zero from an argument that is not zero is an underflow. */
const mayUnderflow = /^(exp|exp2|exp10|pow|atan2|erfc|ldexp|scalbl?n)f?$/;

/** Rounds a result to its type, and sets `errno` where the arguments were to blame for it. */
function finish({ runtime, name }: LibraryCall, format: Format, exact: number, ...args: readonly number[]): Float {
  const result = format === "float" ? Math.fround(exact) : exact;
  if (Number.isFinite(result) && result !== 0) return result;
  if (Number.isNaN(result)) {
    if (args.some(Number.isNaN)) return result;
    setErrno(runtime, "EDOM");
    return encodeFloat(format, { ...quietNaN, negative: !positiveNaN.test(name) });
  }
  const isLost = result === 0 ? args[0] !== 0 && mayUnderflow.test(name) : !name.startsWith("logb");
  if (isLost && args.every(Number.isFinite)) setErrno(runtime, "ERANGE");
  return result;
}

function storeFloat({ runtime }: LibraryCall, to: Address, format: Format, value: number): void {
  runtime.memory.store(runtime.target.shapeOf(types[format]), to, toFloat(value, format));
}

/** What does not fit becomes the least integer, as on x86-64. */
function defineRounding(result: "long" | "long long", format: Format, round: (x: number) => number): LibraryFunction {
  return defineFunction(result, [format], ({ runtime }, x) => {
    const bits = result === "long" ? runtime.target.longBits : 64;
    return BigInt(Math.abs(x) < 2 ** (bits - 1) ? round(x) : -(2 ** (bits - 1)));
  });
}

function functionsFor(format: Format): Record<string, LibraryFunction> {
  const functions: Record<string, LibraryFunction> = {
    ldexp: defineFunction(format, [format, "int"], (call, x, by) => finish(call, format, scale(x, by, format), x)),
    scalbln: defineFunction(format, [format, "long"], (call, x, by) =>
      finish(call, format, scale(x, Number(by), format), x),
    ),
    frexp: defineFunction(format, [format, "pointer"], ({ runtime }, x, exponentAt) => {
      const [fraction, exponent] = fractionAndExponent(x);
      storeInteger(runtime, exponentAt, 32, exponent);
      return fraction;
    }),
    ilogb: defineFunction("int", [format], (_, x) => Math.min(x ? exponentOf(x) : -(2 ** 31), 2 ** 31 - 1)),
    modf: defineFunction(format, [format, "pointer"], (call, x, wholeAt) => {
      const [fraction, whole] = fractionAndWhole(x);
      storeFloat(call, wholeAt, format, whole);
      return fraction;
    }),
    sincos: defineFunction("void", [format, "pointer", "pointer"], (call, x, sineAt, cosineAt) => {
      storeFloat(call, sineAt, format, Math.sin(x));
      storeFloat(call, cosineAt, format, Math.cos(x));
    }),
    fma: defineFunction(format, [format, format, format], (_, ...args) => {
      const [x, y, z] = args.map((value) => floatOfNumber(format, value));
      return floatFromBits(fusedMultiplyAdd(x!, y!, z!, format), format);
    }),
    copysign: defineFunction(format, [format, format], (_, size, sign) =>
      Number.isNaN(size) ? encodeFloat(format, { ...quietNaN, negative: copySign(1, sign) < 0 }) : copySign(size, sign),
    ),
    nan: defineFunction(format, ["pointer"], () => NaN),
    lround: defineRounding("long", format, roundAway),
    llround: defineRounding("long long", format, roundAway),
    lrint: defineRounding("long", format, roundEven),
    llrint: defineRounding("long long", format, roundEven),
    isnan: defineFunction("int", [format], (_, x) => Number(Number.isNaN(x))),
    isinf: defineFunction("int", [format], (_, x) => (Math.abs(x) === Infinity ? Math.sign(x) : 0)),
  };
  functions.scalbn = functions.ldexp!;
  for (const [name, compute] of Object.entries(ofOneNumber)) {
    functions[name] = defineFunction(format, [format], (call, x) => finish(call, format, compute(x), x));
  }
  for (const [name, compute] of Object.entries(ofTwoNumbers)) {
    functions[name] = defineFunction(format, [format, format], (call, x, y) =>
      finish(call, format, compute(x, y, format), x, y),
    );
  }
  return functions;
}

export const mathFunctions: FunctionTable = {
  ...functionsFor("double"),
  ...Object.fromEntries(Object.entries(functionsFor("float")).map(([name, definition]) => [`${name}f`, definition])),
};
