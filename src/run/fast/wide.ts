// Arithmetic on an `i64` that uses all its bits, as a hash does. With the width written out, V8 computes in machine words.
import type { Binary, Unary } from "../../model/index.js";
import type { Step } from "../code.js";
import type { Scope } from "../prepare/scope.js";
import { fromSigned } from "../values.js";

const isAmount = (amount: bigint): boolean => amount >= 0n && amount < 64n;

const kernels: Readonly<Record<string, (left: bigint, right: bigint) => bigint | undefined>> = {
  add: (left, right) => BigInt.asIntN(64, left + right),
  sub: (left, right) => BigInt.asIntN(64, left - right),
  mul: (left, right) => BigInt.asIntN(64, left * right),
  and: (left, right) => BigInt.asIntN(64, left & right),
  or: (left, right) => BigInt.asIntN(64, left | right),
  xor: (left, right) => BigInt.asIntN(64, left ^ right),
  shl: (left, right) => (isAmount(right) ? BigInt.asIntN(64, left << right) : undefined),
  ashr: (left, right) => (isAmount(right) ? left >> right : undefined),
  lshr: (left, right) => (isAmount(right) ? BigInt.asIntN(64, BigInt.asUintN(64, left) >> right) : undefined),
};

export function fastWide(scope: Scope, instruction: Binary | Unary, general: Step): Step | undefined {
  const { type, flags, opcode, operands } = instruction;
  const kernel = kernels[opcode];
  if (!kernel || type.kind !== "integer" || type.bits !== 64 || flags.length > 0) return undefined;
  const [first, second] = operands.map((operand) => scope.registerOf(operand, instruction));
  const result = scope.resultOf(instruction);
  return (registers) => {
    const left = registers[first!]!;
    const right = registers[second!]!;
    const value =
      typeof left === "object" || typeof right === "object" ? undefined : kernel(BigInt(left), BigInt(right));
    if (value === undefined) general(registers);
    else registers[result] = fromSigned(value);
  };
}
