import { defineRule } from "../../src/engine/rule.js";
import { findAttribute } from "../../src/ir/attributes.js";
import { scalarOf, type IntegerType } from "../../src/ir/types.js";
import { isPowerOfTwo } from "../../src/llvm/powers-of-two.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { intrinsicFeatures as features } from "../../src/llvm/versions/intrinsics.js";
import { argumentFault, checksByIntrinsic, signedAt, unsignedAt, type Check } from "./helpers/checks.js";

type Limit = readonly [index: number, role: string, lowest: number, highest: number, versions?: VersionRange];

function limits(...all: readonly Limit[]): Check {
  return (call, { has }) => {
    for (const [index, role, lowest, highest, versions = {}] of all) {
      const value = signedAt(call, index);
      if (value === undefined || (value >= lowest && value <= highest) || !has(versions)) continue;
      const bounded = highest === lowest ? `${lowest}` : `from ${lowest} to ${highest}`;
      const allowed = highest === Infinity ? `at least ${lowest}` : bounded;
      return argumentFault(call, index, role, `must be ${allowed}, not ${value}`);
    }
    return undefined;
  };
}

/** Only the forms with four parameters have an alignment among them. */
function alignment(index: number, zeroAllowed: boolean): Check {
  return (call) => {
    const value = call.args.length === 4 ? unsignedAt(call, index) : undefined;
    if (value === undefined || isPowerOfTwo(value) || (zeroAllowed && value === 0)) return undefined;
    return argumentFault(call, index, "alignment", `must be ${zeroAllowed ? "0 or " : ""}a power of two, not ${value}`);
  };
}

function scale(signBits: number): Check {
  return (call, context) =>
    limits([2, "scale", 0, (scalarOf(call.result) as IntegerType).bits - signBits])(call, context);
}

function atomicElements(...pointers: readonly string[]): Check {
  return (call) => {
    const size = unsignedAt(call, 3);
    if (size === undefined) return undefined;
    if (!isPowerOfTwo(size)) return argumentFault(call, 3, "element size", `must be a power of two, not ${size}`);
    const { argumentAttributes } = call.instruction.call;
    const alignmentOf = (index: number): bigint =>
      findAttribute(argumentAttributes[index]!, "align")?.args[0]?.integer ?? 0n;
    const index = pointers.findIndex((_, position) => alignmentOf(position) < size);
    return index < 0
      ? undefined
      : argumentFault(call, index, pointers[index]!, `needs \`align ${size}\` or more, the element size`);
  };
}

const prefetch = limits(
  [1, "write flag", 0, 1],
  [2, "locality", 0, 3],
  [3, "cache type", 0, 1, features.prefetchCacheType],
);

const registerBounds = limits([0, "register count", 24, 256]);

const registerCount: Check = (call, context) => {
  const value = unsignedAt(call, 0);
  // Where the parameter has a range, `immarg` reports a count outside it.
  const outside = registerBounds(call, context);
  if (outside) return context.has(features.immediateRanges) ? undefined : outside;
  return value === undefined || value % 8 === 0
    ? undefined
    : argumentFault(call, 0, "register count", `must be a multiple of 8, not ${value}`);
};

const everyFloatClass = 1023;

export const intrinsicConstant = defineRule({
  id: "intrinsic-constant",
  summary: "the flags, sizes and alignments that intrinsics take as constants are in their allowed ranges",
  intrinsic: checksByIntrinsic({
    prefetch: (call, context) => (context.has(features.prefetchLimits) ? prefetch(call, context) : undefined),
    "ptrauth.auth.with.pc.and.resign": limits([1, "key", 0, 1]),
    "aarch64.prefetch": limits(
      [1, "write flag", 0, 1],
      [2, "cache level", 0, 3],
      [3, "stream flag", 0, 1],
      [4, "data flag", 0, 1],
    ),
    [["cta", "cluster", "gpu", "sys"].map((scope) => `nvvm.fence.proxy.tensormap_generic.acquire.${scope}`).join(" ")]:
      limits([1, "size", 128, 128, features.tensorMapSize]),
    "aarch64.range.prefetch": limits([1, "write flag", 0, 1], [2, "stream flag", 0, 1]),
    "is.fpclass vp.is.fpclass": limits([1, "test mask", 0, everyFloatClass, features.floatClassMask]),
    "experimental.get.vector.length": limits([1, "vectorization factor", 1, Infinity]),
    "invariant.start": limits([0, "size", -1, Infinity]),
    "smul.fix smul.fix.sat sdiv.fix sdiv.fix.sat": scale(1),
    "umul.fix umul.fix.sat udiv.fix udiv.fix.sat": scale(0),
    "masked.load": alignment(1, false),
    "masked.store": alignment(2, false),
    "masked.gather": alignment(1, true),
    "masked.scatter": alignment(2, true),
    "memcpy.element.unordered.atomic memmove.element.unordered.atomic": atomicElements("destination", "source"),
    "memset.element.unordered.atomic": atomicElements("destination"),
    "nvvm.setmaxnreg.inc.sync.aligned.u32 nvvm.setmaxnreg.dec.sync.aligned.u32": registerCount,
  }),
});
