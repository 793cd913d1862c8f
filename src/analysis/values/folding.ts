import type { Operation } from "../../ir/instructions.js";
import { innerValues, integerValue } from "../../ir/values.js";
import type { Opcode } from "../../llvm/opcodes.js";
import { definedBits } from "../../semantics/failure.js";
import { integerBinary, isIntegerOpcode, toSigned, wrap } from "../../semantics/integers.js";
import { oncePerConstant } from "./once-per-constant.js";

// LLVM folds constant expressions while it parses, so `add (i32 1, i32 2)` counts as `3` wherever a literal is asked for.

function fold({ opcode, operands }: Operation): bigint | undefined {
  const first = operands[0]!;
  if (opcode === "ptrtoint") return first.kind === "null" || first.kind === "zeroinitializer" ? 0n : undefined;
  const left = foldedInteger(first);
  if (left === undefined || first.type.kind !== "integer") return undefined;
  const { bits } = first.type;
  if (opcode === "trunc" || opcode === "zext" || opcode === "bitcast") return left;
  if (opcode === "sext") return toSigned(left, bits);
  if (opcode === "select") return foldedInteger(operands[left === 0n ? 2 : 1]!);
  if (!isIntegerOpcode(opcode)) return undefined;
  const right = foldedInteger(operands[1]!);
  return right === undefined ? undefined : definedBits(integerBinary(opcode, left, right, bits));
}

/** Like `integerValue`, and also for integer arithmetic on literals. */
export const foldedInteger = oncePerConstant((value): bigint | undefined => {
  if (value.kind !== "expression" || value.type.kind !== "integer") return integerValue(value);
  const result = fold(value.operation);
  return result === undefined ? undefined : wrap(result, value.type.bits);
});

/** Operations that can give a plain number although an operand is an address, as `and (i64 ptrtoint (...), i64 0)` does. */
const absorbing: ReadonlySet<Opcode> = new Set([
  ...["mul", "and", "or", "xor", "udiv", "sdiv", "urem", "srem", "shl", "lshr", "ashr"],
  ...["icmp", "select", "extractelement", "extractvalue", "insertelement", "shufflevector"],
] as Opcode[]);

/**
 * Whether a value certainly stays an address, or an expression over one. A rule that needs a literal and gets neither
 * this nor a `foldedInteger` from an expression cannot tell what LLVM makes of it, and lets it pass.
 */
export const isSymbolic = oncePerConstant((value): boolean => {
  if (value.kind === "global" || value.kind === "blockaddress" || value.kind === "local") return true;
  if (value.kind === "expression") {
    const { opcode, operands } = value.operation;
    if (absorbing.has(opcode) || operands.some(({ kind }) => kind === "undef" || kind === "poison")) return false;
  }
  return innerValues(value).some(isSymbolic);
});
