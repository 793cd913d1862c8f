import type { Opcode } from "../../../../src/llvm/opcodes.js";

/** The operands of one lane, read as signed and as unsigned numbers, and the width of the result. */
interface Lane {
  readonly signed: readonly bigint[];
  readonly unsigned: readonly bigint[];
  readonly bits: number;
}

/** Says how a lane breaks the promise of a flag, if it does. */
type Check = (lane: Lane) => string | undefined;

type Exact = (left: bigint, right: bigint) => bigint;

function wrapChecks(exact: Exact, describe: (left: bigint, right: bigint) => string): Record<string, Check> {
  const check = ([left, right]: readonly bigint[], bits: number, isSigned: boolean): string | undefined => {
    const result = exact(left!, right!);
    if ((isSigned ? BigInt.asIntN(bits, result) : BigInt.asUintN(bits, result)) === result) return undefined;
    return `${describe(left!, right!)} does not fit ${isSigned ? "a signed" : "an unsigned"} \`i${bits}\``;
  };
  return {
    nsw: ({ signed, bits }) => check(signed, bits, true),
    nuw: ({ unsigned, bits }) => check(unsigned, bits, false),
  };
}

const arithmetic = (sign: string, exact: Exact): Record<string, Check> =>
  wrapChecks(exact, (left, right) => `${left} ${sign} ${right}`);

function remainder([left, right]: readonly bigint[]): string | undefined {
  return right !== 0n && left! % right! !== 0n ? `${left} / ${right} leaves a remainder` : undefined;
}

const lostBits: Check = ({ unsigned: [left, right], bits }) =>
  BigInt.asUintN(Math.min(Number(right), bits), left!) === 0n
    ? undefined
    : `${left} >> ${right} drops bits that are set`;

export const flagChecks: Partial<Record<Opcode, Partial<Record<string, Check>>>> = {
  add: arithmetic("+", (left, right) => left + right),
  sub: arithmetic("-", (left, right) => left - right),
  mul: arithmetic("*", (left, right) => left * right),
  shl: arithmetic("<<", (left, right) => left << right),
  trunc: wrapChecks((value) => value, String),
  sdiv: { exact: ({ signed }) => remainder(signed) },
  udiv: { exact: ({ unsigned }) => remainder(unsigned) },
  lshr: { exact: lostBits },
  ashr: { exact: lostBits },
  or: { disjoint: ({ unsigned: [left, right] }) => (left! & right! ? `${left} and ${right} share a bit` : undefined) },
  zext: { nneg: ({ signed: [value] }) => (value! < 0n ? `${value} is negative` : undefined) },
};
