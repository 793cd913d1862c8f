import { defineRule, type Report } from "../../src/engine/rule.js";
import { findAttribute } from "../../src/ir/attributes.js";
import type { VectorType } from "../../src/ir/types.js";
import { quoteType } from "../../src/ir/wording.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";
import {
  argumentFault,
  checksByIntrinsic,
  declaredTypeFault,
  signedAt,
  unsignedAt,
  type Check,
  type IntrinsicCall,
} from "./helpers/checks.js";

/** LLVM reads only the low 32 bits of the index. */
const indexModulus = 2 ** 32;

function checkPart(call: IntrinsicCall, part: VectorType, position: number): Report | undefined {
  const whole = call.args[0]!.type as VectorType;
  if (part.element !== whole.element) {
    return declaredTypeFault(call, `needs vectors of one element type, not ${quoteType(whole)} and ${quoteType(part)}`);
  }
  const written = signedAt(call, position);
  if (written === undefined) return undefined;
  const index = ((written % indexModulus) + indexModulus) % indexModulus;
  if (index % part.length !== 0) {
    return argumentFault(
      call,
      position,
      "index",
      `must be a multiple of ${part.length}, the length of ${quoteType(part)}`,
    );
  }
  if (part.scalable !== whole.scalable || index + part.length <= whole.length) return undefined;
  return argumentFault(call, position, "index", `puts ${quoteType(part)} past the end of ${quoteType(whole)}`);
}

/** @param bounds the lowest and highest offset for a vector with at least so many elements */
function splice(bounds: (length: number) => readonly [number, number], versions: VersionRange): Check {
  return (call, { module, body, has }) => {
    const range = findAttribute(body!.function.attributes, "vscale_range");
    if (!range && module.isFragment && (call.result as VectorType).scalable) return undefined;
    const scale = range?.args[0]?.integer ?? 1n;
    const [lowest, highest] = bounds((call.result as VectorType).length * Number(scale));
    const offset = lowest < 0 ? signedAt(call, 2) : unsignedAt(call, 2);
    if (offset === undefined || (offset >= lowest && offset <= highest) || !has(versions)) return undefined;
    return argumentFault(call, 2, "offset", `must be from ${lowest} to ${highest}, not ${offset}`);
  };
}

export const subvector = defineRule({
  id: "subvector",
  summary: "a part that is inserted into, extracted from or spliced out of a vector lies inside it",
  intrinsic: checksByIntrinsic({
    "vector.insert": (call) => checkPart(call, call.args[1]!.type as VectorType, 2),
    "vector.extract": (call) => checkPart(call, call.result as VectorType, 1),
    "vector.splice": splice((length) => [-length, length - 1], intrinsicFeatures.spliceOffsetChecked),
    "vector.splice.left": splice((length) => [0, length - 1], intrinsicFeatures.spliceOffsetChecked),
    "vector.splice.right": splice((length) => [0, length], intrinsicFeatures.spliceOffsetChecked),
    "experimental.vp.splice": splice((length) => [-length, length - 1], intrinsicFeatures.vpSpliceIndex),
  }),
});
