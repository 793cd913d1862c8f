// Which bits of a result depend on bits without a value. Bit fields and padded structs need this to be precise.
import { compareIntegers, toSigned, wrap, type IntegerOpcode } from "../../semantics/integers.js";
import type { Bits } from "../memory/contents.js";

function isPoison({ origin, unknownBits }: Bits, width: number): boolean {
  return origin?.kind === "poison" && toSigned(unknownBits, width) === -1n;
}

export function unknownBitsOfResult(opcode: IntegerOpcode, left: Bits, right: Bits, width: number): bigint {
  if (isPoison(left, width) || isPoison(right, width)) return -1n;
  const either = left.unknownBits | right.unknownBits;
  const mayBeSet = ({ bits, unknownBits }: Bits): bigint => bits | unknownBits;
  const mayBeClear = ({ bits, unknownBits }: Bits): bigint => ~bits | unknownBits;
  switch (opcode) {
    case "and":
      return either & mayBeSet(left) & mayBeSet(right);
    case "or":
      return either & mayBeClear(left) & mayBeClear(right);
    case "xor":
      return either;
    case "shl":
    case "lshr":
    case "ashr":
      if (right.unknownBits !== 0n || right.bits >= width) return -1n;
      if (opcode === "shl") return left.unknownBits << right.bits;
      return (opcode === "ashr" ? toSigned(left.unknownBits, width) : left.unknownBits) >> right.bits;
    case "mul":
      if (mayBeSet(left) === 0n || mayBeSet(right) === 0n) return 0n;
      return either | -either;
    case "add":
    case "sub":
      // A carry only moves up.
      return either | -either;
    default:
      return -1n;
  }
}

/** Whether `icmp` gives the same whatever the unknown bits are. */
export function isComparisonDecided(predicate: string, left: Bits, right: Bits, width: number): boolean {
  if (isPoison(left, width) || isPoison(right, width)) return false;
  if (predicate === "eq" || predicate === "ne") {
    return ((left.bits ^ right.bits) & ~(left.unknownBits | right.unknownBits)) !== 0n;
  }
  const signBit = predicate[0] === "s" ? 1n << BigInt(width - 1) : 0n;
  const least = ({ bits, unknownBits }: Bits): bigint => (bits & ~unknownBits) | (unknownBits & signBit);
  const greatest = (operand: Bits): bigint => wrap(least(operand) ^ operand.unknownBits, width);
  return (
    compareIntegers(predicate, least(left), greatest(right), width) ===
    compareIntegers(predicate, greatest(left), least(right), width)
  );
}
