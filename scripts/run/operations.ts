// Random single operations, each as the body of a function that prints its result. `npm test` holds the interpreter's fast
// paths to its general ones with them, and scripts/run/against-lli.ts holds it to lli.
import fc from "fast-check";

export interface Scalar {
  readonly name: string;
  readonly bits: number;
  readonly isFloat: boolean;
}

export interface Case {
  readonly operands: readonly { readonly type: Scalar; readonly bits: readonly bigint[] }[];
  readonly result: Scalar;
  /** 1 for a scalar. */
  readonly lanes: number;
  /** Lines that define `%result` from `%a`, `%b` and `%c`. */
  readonly text: string;
}

const integer = (bits: number): Scalar => ({ name: `i${bits}`, bits, isFloat: false });
const integers = fc.constantFrom(...[1, 7, 8, 16, 31, 32, 32, 33, 53, 54, 64, 64, 65, 128].map(integer));
const floatTypes = Object.entries({ half: 16, float: 32, double: 64, x86_fp80: 80 }).map(([name, bits]) => ({
  name,
  bits,
  isFloat: true,
}));
const floats = fc.constantFrom(...floatTypes, ...floatTypes.slice(1, 3));
const words = (text: string): fc.Arbitrary<string> => fc.constantFrom(...text.split(",").map((word) => word.trim()));

/** Mostly near a power of two or its negative, where the forms of an integer change. */
function integerBits({ bits }: Scalar): fc.Arbitrary<bigint> {
  const powers = fc.constantFrom(
    ...[0, 7, 8, 15, 16, 26, 31, 32, 52, 53, bits - 1].map((power) => 1n << BigInt(power)),
  );
  const edges = fc
    .tuple(powers, fc.bigInt(-2n, 2n), fc.boolean())
    .map(([power, step, negative]) => (negative ? -power : power) + step);
  const ranges = [70n, 1n << 31n, 1n << 53n, 1n << BigInt(bits)].map((limit) => fc.bigInt(-limit, limit));
  return fc.oneof(edges, edges, fc.bigInt(0n, BigInt(bits)), ...ranges).map((value) => BigInt.asUintN(bits, value));
}

/** Mostly of a moderate size and with few digits, so that ties and exact results occur. */
function floatBits({ bits }: Scalar): fc.Arbitrary<bigint> {
  const exponentBits = { 16: 5, 32: 8, 64: 11, 80: 15 }[bits]!;
  const fractionBits = BigInt(bits - 1 - exponentBits - Number(bits === 80));
  const top = 2 ** exponentBits - 1;
  const near = fc.integer({ min: -4, max: 66 }).map((power) => Math.min(top, (top >> 1) + power));
  const exponents = fc.oneof({ arbitrary: near, weight: 6 }, fc.constantFrom(0, 1, top - 1, top), fc.nat(top));
  const fractions = fc.oneof(
    fc.bigInt(0n, 7n).map((high) => high << (fractionBits - 3n)),
    fc.bigInt(0n, (1n << fractionBits) - 1n),
  );
  return fc.tuple(fc.boolean(), exponents, fractions).map(([negative, exponent, fraction]) => {
    const leadingOne = bits === 80 && exponent > 0 ? 1n << 63n : 0n;
    const quiet = exponent === top && fraction !== 0n ? 1n << (fractionBits - 1n) : 0n;
    return (
      (BigInt(negative) << BigInt(bits - 1)) |
      (BigInt(exponent) << BigInt(bits - 1 - exponentBits)) |
      leadingOne |
      quiet |
      fraction
    );
  });
}

export function typeName({ name }: Scalar, lanes: number): string {
  return lanes === 1 ? name : `<${lanes} x ${name}>`;
}

/** @param text with `T` for the type of the first operand, `R` for that of the result, and `B` for a truth */
function caseOf(operands: readonly Scalar[], result: Scalar, text: string, mayBeVector = true): fc.Arbitrary<Case> {
  const hasLanes = mayBeVector && [...operands, result].every(({ bits }) => [1, 8, 16, 32, 64].includes(bits));
  return fc.constantFrom(1, 1, 1, hasLanes ? 2 : 1).chain((lanes) => {
    const names = { T: operands[0]!, R: result, B: integer(1) };
    const written = text.replace(/\b[TRB]\b/g, (letter) => typeName(names[letter as keyof typeof names], lanes));
    const values = operands.map((type) =>
      fc
        .array(type.isFloat ? floatBits(type) : integerBits(type), { minLength: lanes, maxLength: lanes })
        .map((bits) => ({ type, bits })),
    );
    return fc.tuple(...values).map((given) => ({ operands: given, result, lanes, text: written }));
  });
}

function family(
  names: string,
  types: fc.Arbitrary<Scalar>,
  make: (name: string, type: Scalar) => fc.Arbitrary<Case>,
): fc.Arbitrary<Case> {
  return fc.tuple(words(names), types).chain(([name, type]) => make(name, type));
}

function call(name: string, type: Scalar, count: number, rest = "", result = type): fc.Arbitrary<Case> {
  const args = ["T %a", "T %b", "T %c"].slice(0, count).join(", ");
  return caseOf(new Array<Scalar>(count).fill(type), result, `%result = call R @llvm.${name}(${args}${rest})`);
}

function casts(
  names: string,
  from: fc.Arbitrary<Scalar>,
  to: fc.Arbitrary<Scalar>,
  allows: (growth: number) => boolean = () => true,
): fc.Arbitrary<Case> {
  return fc
    .tuple(words(names), from, to)
    .filter(([, source, target]) => allows(target.bits - source.bits))
    .chain(([name, source, target]) => caseOf([source], target, `%result = ${name} T %a to R`));
}

const binary = (name: string, type: Scalar): fc.Arbitrary<Case> =>
  caseOf([type, type], type, `%result = ${name} T %a, %b`);
const comparison = (opcode: string) => (name: string, type: Scalar) =>
  caseOf([type, type], integer(1), `%result = ${opcode} ${name} T %a, %b`);
const upToDouble = floats.filter(({ bits }) => bits <= 64);
const wholeBytes = fc.constantFrom(...[16, 32, 64, 128].map(integer));

export const operationCases: fc.Arbitrary<Case> = fc.oneof(
  {
    weight: 6,
    arbitrary: family("add, sub, mul, udiv, sdiv, urem, srem, shl, lshr, ashr, and, or, xor", integers, binary),
  },
  {
    weight: 3,
    arbitrary: words("nsw, nuw, nuw nsw").chain((flags) =>
      family("add, sub, mul, shl", integers, (name, type) => binary(`${name} ${flags}`, type)),
    ),
  },
  family("udiv exact, sdiv exact, lshr exact, ashr exact, or disjoint", integers, binary),
  {
    weight: 2,
    arbitrary: words(", samesign").chain((flag) =>
      family("eq, ne, ult, ule, ugt, uge, slt, sle, sgt, sge", integers, comparison(`icmp ${flag}`)),
    ),
  },
  {
    weight: 3,
    arbitrary: words(", , nnan, ninf").chain((flag) =>
      family("fadd, fsub, fmul, fdiv, frem", floats, (name, type) => binary(`${name} ${flag}`, type)),
    ),
  },
  words(", , ninf").chain((flag) =>
    family("oeq, ogt, oge, olt, ole, one, ord, ueq, ugt, uge, ult, ule, une, uno", floats, comparison(`fcmp ${flag}`)),
  ),
  floats.chain((type) => caseOf([type], type, "%result = fneg T %a")),
  integers.chain((type) => caseOf([type, type, integer(1)], type, "%result = select B %c, T %a, T %b")),
  casts("zext, sext, zext nneg", integers, integers, (growth) => growth > 0),
  casts("trunc, trunc nsw, trunc nuw", integers, integers, (growth) => growth < 0),
  casts("sitofp, uitofp, uitofp nneg", integers, floats),
  casts("fptosi, fptoui", floats, integers),
  fc.oneof(
    casts("fpext", floats, floats, (growth) => growth > 0),
    casts("fptrunc", floats, floats, (growth) => growth < 0),
  ),
  {
    weight: 2,
    arbitrary: family(
      "smax, smin, umax, umin, sadd.sat, uadd.sat, ssub.sat, usub.sat, sshl.sat, ushl.sat",
      integers,
      (name, type) => call(name, type, 2),
    ),
  },
  family("abs, ctlz, cttz", integers, (name, type) =>
    words("true, false").chain((flag) => call(name, type, 1, `, i1 ${flag}`)),
  ),
  fc.oneof(
    family("ctpop, bitreverse", integers, (name, type) => call(name, type, 1)),
    family("bswap", wholeBytes, (name, type) => call(name, type, 1)),
    family("fshl, fshr", integers, (name, type) => call(name, type, 3)),
    family("scmp, ucmp", wholeBytes, (name, type) => call(name, type, 2, "", integer(8))),
  ),
  family("sadd, uadd, ssub, usub, smul, umul", integers, (name, type) =>
    fc.constantFrom(0, 1).chain((member) => {
      const text = `%pair = call {T, B} @llvm.${name}.with.overflow(T %a, T %b)\n%result = extractvalue {T, B} %pair, ${member}`;
      return caseOf([type, type], member === 0 ? type : integer(1), text);
    }),
  ),
  family("fabs, floor, ceil, trunc, round, rint, nearbyint, roundeven", floats, (name, type) => call(name, type, 1)),
  fc.oneof(
    family("sqrt", upToDouble, (name, type) => call(name, type, 1)),
    family("copysign, minimum, maximum", upToDouble, (name, type) => call(name, type, 2)),
    family(
      "fma",
      floats.filter(({ bits }) => bits > 16),
      (name, type) => call(name, type, 3),
    ),
    family("fptosi.sat, fptoui.sat", upToDouble, (name, type) => wholeBytes.chain((to) => call(name, type, 1, "", to))),
    family("is.fpclass", upToDouble, (name, type) =>
      fc.nat(1023).chain((mask) => call(name, type, 1, `, i32 ${mask}`, integer(1))),
    ),
  ),
);
