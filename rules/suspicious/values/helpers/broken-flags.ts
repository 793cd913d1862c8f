import type { Opcode } from "../../../../src/llvm/opcodes.js";
import { cast } from "../../../../src/semantics/casts.js";
import { integerBinary, isIntegerOpcode, toSigned } from "../../../../src/semantics/integers.js";

/** The operations that have a flag which makes a promise, each with the sign that a message writes it with. */
export const flaggedOperations: Partial<Record<Opcode, string>> = {
  add: "+",
  sub: "-",
  mul: "*",
  shl: "<<",
  sdiv: "/",
  udiv: "/",
  lshr: ">>",
  ashr: ">>",
  or: "and",
  trunc: "",
  zext: "",
};

/** Says how the operands of one lane break the promise of a flag, if they do. `from` and `to` are widths. */
export function describeBrokenFlag(
  opcode: Opcode,
  flag: string,
  operands: readonly bigint[],
  from: number,
  to: number,
): string | undefined {
  const outcome = isIntegerOpcode(opcode)
    ? integerBinary(opcode, operands[0]!, operands[1]!, from, [flag])
    : cast(opcode, operands[0]!, from, to, [flag]);
  if (outcome !== flag) return undefined;
  const isSigned = flag === "nsw" || flag === "nneg" || opcode === "sdiv";
  const written = operands
    .map((bits) => (isSigned ? toSigned(bits, from) : bits))
    .join(` ${flaggedOperations[opcode]} `);
  if (flag === "nneg") return `${written} is negative`;
  if (flag === "disjoint") return `${written} share a bit`;
  if (flag === "exact")
    return `${written} ${opcode.endsWith("div") ? "leaves a remainder" : "drops bits that are set"}`;
  return `${written} does not fit ${isSigned ? "a signed" : "an unsigned"} \`i${to}\``;
}
