// What the intrinsics on integers compute, by their names without `llvm.`. Operands and results are unsigned bits.
import { bitLength, fits, toSigned, wrap } from "./integers.js";

/** The result is yet to be cut to its width. Undefined is `poison`. */
type IntegerFunction = (operands: readonly bigint[], width: number) => bigint | undefined;

type Exact = (left: bigint, right: bigint) => bigint;

const exactOperations = {
  add: (left, right) => left + right,
  sub: (left, right) => left - right,
  mul: (left, right) => left * right,
} satisfies Record<string, Exact>;

function withSign(isSigned: boolean, compute: (left: bigint, right: bigint, width: number) => bigint): IntegerFunction {
  return ([left, right], width) =>
    isSigned ? compute(toSigned(left!, width), toSigned(right!, width), width) : compute(left!, right!, width);
}

/** The nearest number that a width holds. */
export function saturate(value: bigint, width: number, isSigned: boolean): bigint {
  if (fits(value, width, isSigned)) return value;
  const limit = 1n << BigInt(isSigned ? width - 1 : width);
  return value > 0n ? limit - 1n : isSigned ? -limit : 0n;
}

function reversed(bits: bigint, width: number, unit: number): bigint {
  let result = 0n;
  for (let at = 0; at < width; at += unit) result = (result << BigInt(unit)) | wrap(bits >> BigInt(at), unit);
  return result;
}

function signedAndUnsigned(letter: "s" | "u"): [string, IntegerFunction][] {
  const isSigned = letter === "s";
  const saturating = (exact: Exact): IntegerFunction =>
    withSign(isSigned, (left, right, width) => saturate(exact(left, right), width, isSigned));
  const shifting: IntegerFunction = ([bits, amount], width) =>
    amount! >= width ? undefined : saturate((isSigned ? toSigned(bits!, width) : bits!) << amount!, width, isSigned);
  return [
    [`${letter}max`, withSign(isSigned, (left, right) => (left > right ? left : right))],
    [`${letter}min`, withSign(isSigned, (left, right) => (left < right ? left : right))],
    [`${letter}cmp`, withSign(isSigned, (left, right) => BigInt(left > right) - BigInt(left < right))],
    [`${letter}add.sat`, saturating(exactOperations.add)],
    [`${letter}sub.sat`, saturating(exactOperations.sub)],
    [`${letter}shl.sat`, shifting],
  ];
}

/** The second operand of `abs`, `ctlz` and `cttz` says whether their one awkward case is poison. */
export const integerFunctions: ReadonlyMap<string, IntegerFunction> = new Map<string, IntegerFunction>([
  ...signedAndUnsigned("s"),
  ...signedAndUnsigned("u"),
  [
    "abs",
    ([bits, mayPoison], width) => {
      const signed = toSigned(bits!, width);
      return signed >= 0n ? signed : mayPoison && !fits(-signed, width, true) ? undefined : -signed;
    },
  ],
  ["ctpop", ([bits]) => BigInt(bits!.toString(2).replaceAll("0", "").length)],
  ["ctlz", ([bits, mayPoison], width) => (bits === 0n && mayPoison ? undefined : BigInt(width - bitLength(bits!)))],
  [
    "cttz",
    ([bits, mayPoison], width) =>
      bits !== 0n ? BigInt(bitLength(bits! & -bits!) - 1) : mayPoison ? undefined : BigInt(width),
  ],
  ["bswap", ([bits], width) => reversed(bits!, width, 8)],
  ["bitreverse", ([bits], width) => reversed(bits!, width, 1)],
  [
    "fshl",
    ([high, low, amount], width) => (((high! << BigInt(width)) | low!) << (amount! % BigInt(width))) >> BigInt(width),
  ],
  ["fshr", ([high, low, amount], width) => ((high! << BigInt(width)) | low!) >> (amount! % BigInt(width))],
]);

/** `sadd.with.overflow` and its kin. */
export function withOverflow(
  opcode: keyof typeof exactOperations,
  isSigned: boolean,
  operands: readonly bigint[],
  width: number,
): { readonly bits: bigint; readonly overflows: boolean } {
  const exact = withSign(isSigned, exactOperations[opcode])(operands, width)!;
  return { bits: wrap(exact, width), overflows: !fits(exact, width, isSigned) };
}
