import { fastMathFlags } from "../../../src/llvm/keywords.js";
import { floatBinaryOpcodes, type Opcode } from "../../../src/llvm/opcodes.js";
import type { VersionRange } from "../../../src/llvm/version.js";
import { flagFeatures } from "../../../src/llvm/versions/types.js";

const always: VersionRange = {};

const placements: readonly (readonly [readonly Opcode[], readonly string[], VersionRange])[] = [
  [["add", "sub", "mul", "shl"], ["nuw", "nsw"], always],
  [["trunc"], ["nuw", "nsw"], flagFeatures.truncWrap],
  [["udiv", "sdiv", "lshr", "ashr"], ["exact"], always],
  [["or"], ["disjoint"], always],
  [["zext"], ["nneg"], always],
  [["uitofp"], ["nneg"], flagFeatures.uitofpNonNegative],
  [["icmp"], ["samesign"], always],
  [["getelementptr"], ["inbounds", "nusw"], always],
  [["getelementptr"], ["nuw"], flagFeatures.getelementptrWrap],
  [[...floatBinaryOpcodes, "fneg", "fcmp", "phi", "select", "call"], fastMathFlags, always],
  [["fptrunc", "fpext"], fastMathFlags, flagFeatures.fastMathCasts],
  [["uitofp", "sitofp"], fastMathFlags, flagFeatures.fastMathFromIntegers],
  [["call"], ["tail", "musttail", "notail"], always],
];

/** The flags that an opcode takes, each with the versions in which it does, given that they know the word. */
export function flagsOf(opcode: Opcode): ReadonlyMap<string, VersionRange> {
  const rows = placements.filter(([opcodes]) => opcodes.includes(opcode));
  return new Map(rows.flatMap(([, flags, range]) => flags.map((flag) => [flag, range])));
}

export function opcodesTaking(flag: string): Opcode[] {
  return placements.flatMap(([opcodes, flags]) => (flags.includes(flag) ? opcodes : []));
}
