import type { Opcode } from "../opcodes.js";
import type { VersionRange } from "../version.js";

/** The versions that accept each use of a type. */
export const typeFeatures = {
  /** A struct that holds itself by value may be defined, as long as nothing needs its size. */
  recursiveStructs: { until: 19 },
  /** A value may have the type of a struct without a body. */
  opaqueValues: { until: 20 },
  labelParameters: { until: 20 },
  /** A struct whose members are all the same scalable vector has a size. */
  scalableStructs: { since: 17 },
  scalableArrays: { since: 18 },
  /** `b8`, `b64` and so on. */
  bytes: { since: 23 },
} as const satisfies Record<string, VersionRange>;

/** The versions that accept each form of a constant. */
export const constantFeatures = {
  /** Digits of `0xH...` and `0xR...` beyond 16 bits are dropped. */
  overlongHalf: { until: 21 },
  /** A decimal is read as a `double`, even if it overflows that, and its type must hold the result exactly. */
  decimalsAsDoubles: { until: 22 },
  /** A decimal is rounded to its type, and must neither overflow it nor become zero. */
  roundedDecimals: { since: 23 },
  /** `f0x3F800000`, `0x1.8p3`, `+inf`, `+qnan` and `+nan(0x1)`. */
  floatNotations: { since: 23 },
  /** `0xH` and `0xR` give bits to either format of 16 bits, and `0xL` and `0xM` to either of 128. */
  interchangeableLetters: { since: 23 },
  inRangeIndex: { until: 18 },
  inRangeBounds: { since: 19 },
  scalableGetelementptr: { until: 21 },
  ptrauthDeactivationSymbol: { since: 22 },
} as const satisfies Record<string, VersionRange>;

/** The versions that accept each use of a flag. Flags that came with a keyword of their own are in keywords.ts. */
export const flagFeatures = {
  truncWrap: { since: 19 },
  uitofpNonNegative: { since: 19 },
  getelementptrWrap: { since: 19 },
  fastMathCasts: { since: 20 },
  fastMathStructs: { since: 20 },
  fastMathFromIntegers: { since: 23 },
} as const satisfies Record<string, VersionRange>;

/** The operations that are no longer constant expressions, with the versions in which they were. */
export const retiredExpressions: Readonly<Partial<Record<Opcode, VersionRange>>> = {
  extractvalue: { until: 14 },
  insertvalue: { until: 14 },
  udiv: { until: 14 },
  sdiv: { until: 14 },
  urem: { until: 14 },
  srem: { until: 14 },
  fadd: { until: 14 },
  fsub: { until: 14 },
  fmul: { until: 14 },
  fdiv: { until: 14 },
  frem: { until: 14 },
  fneg: { until: 15 },
  select: { until: 16 },
  and: { until: 17 },
  or: { until: 17 },
  lshr: { until: 17 },
  ashr: { until: 17 },
  zext: { until: 17 },
  sext: { until: 17 },
  fptrunc: { until: 17 },
  fpext: { until: 17 },
  fptoui: { until: 17 },
  fptosi: { until: 17 },
  uitofp: { until: 17 },
  sitofp: { until: 17 },
  icmp: { until: 18 },
  fcmp: { until: 18 },
  shl: { until: 18 },
  mul: { until: 20 },
};
