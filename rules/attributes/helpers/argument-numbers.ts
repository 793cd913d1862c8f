// The attributes whose arguments are numbers.
import type { Attribute } from "../../../src/ir/attributes.js";
import { quoteType } from "../../../src/ir/wording.js";
import { isPowerOfTwo } from "../../../src/llvm/powers-of-two.js";
import { callForms } from "../../../src/llvm/versions/calls.js";
import { remove } from "../../../src/source/edits.js";
import { sliceText } from "../../../src/source/span.js";
import type { ArgumentCheck } from "./argument-words.js";
import { dropPromise } from "./attribute-checks.js";

const largestAlignment = 2n ** 32n;

export function numbersOf({ args }: Attribute): bigint[] {
  return args.map(({ integer }) => integer!);
}

export const check32Bits: ArgumentCheck = ({ name, args }) => {
  const span = args.find(({ integer }) => integer! >= 2n ** 32n);
  return span && { span, message: `the numbers of \`${name}\` must fit in 32 bits` };
};

export const checkAlignment: ArgumentCheck = (attribute, context) => {
  const span = attribute.args[0]!;
  const bytes = span.integer!;
  if (isPowerOfTwo(bytes) && bytes < largestAlignment) return undefined;
  // Of `align=N` in a group, LLVM asks only that the number fits.
  if (sliceText(context.module.source, attribute).includes("=")) return check32Bits(attribute, context);
  if (!isPowerOfTwo(bytes)) return { span, message: `the alignment ${bytes} is not a power of two` };
  if (attribute.name === "alignstack") return check32Bits(attribute, context);
  return bytes > largestAlignment ? { span, message: `an alignment cannot be above ${largestAlignment}` } : undefined;
};

export const checkDereferenceable: ArgumentCheck = (attribute) => {
  const { name, args } = attribute;
  const span = args[0]!;
  if (span.integer !== 0n) return undefined;
  return {
    span,
    message: `\`${name}\` needs at least one byte`,
    help: "leave the attribute out",
    guess: [remove(attribute)],
  };
};

export const checkDeadBytes: ArgumentCheck = (attribute, context) => {
  const [span] = attribute.args;
  if (!span) return undefined;
  if (context.has(callForms.deadByteCount)) return checkDereferenceable(attribute, context);
  return {
    span,
    message: "`dead_on_return` takes no number of bytes in this version",
    help: "leave the attribute out: without the number, it would promise more",
    acceptedBy: callForms.deadByteCount,
    fix: dropPromise(attribute, context),
    cause: attribute.name,
    group: attribute.name,
  };
};

export const checkAllocationSize: ArgumentCheck = (attribute, context) => {
  const [size, count] = attribute.args;
  if (!count || size!.integer !== count.integer) return check32Bits(attribute, context);
  return { span: count, message: "`allocsize` names the same parameter twice" };
};

export const checkVscaleRange: ArgumentCheck = (span, { has }) => {
  const [minimum = 0n, maximum = minimum] = numbersOf(span);
  // A maximum of zero is no bound, and two zeros are no attribute.
  if (minimum === 0n)
    return maximum === 0n ? undefined : { span, message: "the minimum of `vscale_range` cannot be 0" };
  if (maximum !== 0n && minimum > maximum)
    return { span, message: "the minimum of `vscale_range` is above its maximum" };
  if (has(callForms.oddVscale) || (isPowerOfTwo(minimum) && (maximum === 0n || isPowerOfTwo(maximum))))
    return undefined;
  return { span, message: "the bounds of `vscale_range` must be powers of two", acceptedBy: callForms.oddVscale };
};

export const checkRange: ArgumentCheck = (attribute, context) => {
  const type = attribute.type!;
  if (type.kind !== "integer") {
    const help = type.kind === "vector" ? "state the type of the elements" : undefined;
    return { span: attribute, message: `\`range\` needs an integer type, not ${quoteType(type)}`, help };
  }
  const fits = (bound: bigint): boolean => (bound < 0n ? BigInt.asIntN : BigInt.asUintN)(type.bits, bound) === bound;
  const span = attribute.args.find(({ integer }) => !fits(integer!));
  if (span) return { span, message: `${span.integer} does not fit in ${quoteType(type)}` };
  const [lower, upper] = numbersOf(attribute);
  if (lower !== upper && BigInt.asIntN(type.bits, lower! - upper!) !== 0n) return undefined;
  if (lower === 0n && context.has(callForms.emptyRange)) return undefined;
  return {
    span: attribute,
    message: "the bounds of this `range` are equal",
    help: "the upper bound is exclusive; to allow every value, leave the attribute out",
    acceptedBy: lower === 0n ? callForms.emptyRange : undefined,
    fix: lower === 0n ? dropPromise(attribute, context) : undefined,
  };
};

export const checkInitializes: ArgumentCheck = (attribute) => {
  const offsets = numbersOf(attribute).map((offset) => BigInt.asIntN(64, offset));
  const index = offsets.findIndex((offset, at) => at > 0 && offset <= offsets[at - 1]!);
  if (index < 0) return undefined;
  const span = attribute.args[index]!;
  if (index % 2 === 1) return { span, message: "a range of `initializes` must end after it starts" };
  const help = "sort the ranges, and merge those that touch";
  return { span, message: "a range of `initializes` must start after the end of the one before", help };
};
