// The attributes whose arguments are words.
import { makeFix } from "../../../src/engine/finding.js";
import type { Context, Report } from "../../../src/engine/rule.js";
import type { Attribute, AttributeArgument } from "../../../src/ir/attributes.js";
import { formatText } from "../../../src/ir/names.js";
import { listOf } from "../../../src/ir/wording.js";
import { denormalModes } from "../../../src/llvm/denormal-modes.js";
import { replace } from "../../../src/source/edits.js";
import type { Span } from "../../../src/source/span.js";
import { suggestion } from "../../../src/source/suggest.js";
import { accessKinds, memoryAttributeFor, memoryLocations, targetMemory } from "../../shared/memory-effects.js";

export type ArgumentCheck = (attribute: Attribute, context: Context) => Report | undefined;

export const captureComponents = ["none", "address", "address_is_null", "provenance", "read_provenance"];

export const floatClasses = "all nan snan qnan inf ninf pinf norm nnorm pnorm sub nsub psub zero nzero pzero".split(
  " ",
);

const allFloatClasses = 1023n;

const allocationKinds = ["alloc", "realloc", "free"];
const allocationTraits = ["uninitialized", "zeroed", "aligned"];

function choices(words: readonly string[]): string {
  return listOf(
    words.map((word) => `\`${word}\``),
    "or",
  );
}

function unknownWord(span: Span, word: string, known: readonly string[], what: string): Report | undefined {
  if (known.includes(word)) return undefined;
  const advice = suggestion(word, known) ?? { help: `write ${choices(known)}` };
  return { span, message: `\`${formatText(word)}\` is not ${what}`, ...advice };
}

function strayLabel(argument: AttributeArgument, { name }: Attribute): Report {
  return { span: argument, message: `\`${name}\` does not take \`${formatText(argument.label)}:\`` };
}

function plainWords(known: readonly string[], what: string): ArgumentCheck {
  return (attribute) => {
    for (const argument of attribute.args) {
      const fault = argument.label
        ? strayLabel(argument, attribute)
        : unknownWord(argument, argument.word, known, what);
      if (fault) return fault;
    }
    return undefined;
  };
}

export const checkUnwindTable = plainWords(["sync", "async"], "a kind of unwind table");

export const checkMemory: ArgumentCheck = (attribute, { has }) => {
  let afterLocation = false;
  let afterTargetPart = false;
  for (const span of attribute.args) {
    const { label, word } = span;
    const acceptedBy = memoryLocations.get(label)?.versions;
    if (label && !acceptedBy) return unknownWord(span, label, [...memoryLocations.keys()], "a memory location");
    if (acceptedBy && !has(acceptedBy)) {
      const older = memoryAttributeFor(attribute, has);
      const fix =
        older === undefined ? undefined : makeFix("hint-loss", `write \`${older}\``, [replace(attribute, older)]);
      return { span, message: `this version has no memory location \`${label}\``, acceptedBy, fix };
    }
    if (label === targetMemory && afterTargetPart) {
      return { span, message: `\`${label}\` must come before its numbered parts` };
    }
    afterTargetPart ||= label !== targetMemory && label.startsWith(targetMemory);
    if (!label && memoryLocations.has(word)) {
      return {
        span,
        message: `\`${word}\` needs a kind of access`,
        help: `write, for example, \`${word}: readwrite\``,
        guess: { after: ": readwrite" },
      };
    }
    const unknown = unknownWord(span, word, accessKinds, "a kind of memory access");
    if (unknown) return unknown;
    if (!label && afterLocation) return { span, message: "the default access must come before all locations" };
    afterLocation = label !== "";
  }
  return undefined;
};

export const checkDenormalModes: ArgumentCheck = (attribute) => {
  for (const span of attribute.args) {
    if (span.label && span.label !== "float") return strayLabel(span, attribute);
    for (const word of span.word.split("|")) {
      const unknown = unknownWord(span, word, [...denormalModes.keys()], "a way to treat subnormal numbers");
      if (unknown) return unknown;
    }
  }
  return undefined;
};

export const checkCaptures: ArgumentCheck = (attribute) => {
  let previous: string | undefined;
  let inResult = false;
  for (const span of attribute.args) {
    const { label, word } = span;
    if (label && label !== "ret") return strayLabel(span, attribute);
    if (label && inResult) return { span, message: "`captures` can have only one `ret:`" };
    if (label) [inResult, previous] = [true, undefined];
    const unknown = unknownWord(span, word, captureComponents, "something that can be captured");
    if (unknown) return unknown;
    if (previous !== undefined && (previous === "none" || word === "none")) {
      return { span, message: "`none` cannot be combined with anything else in `captures`" };
    }
    previous = word;
  }
  return undefined;
};

const checkFloatClassWords = plainWords(floatClasses, "a class of floating-point values");

export const checkFloatClasses: ArgumentCheck = (attribute, context) => {
  const span = attribute.args[0]!;
  if (span.integer === undefined) return checkFloatClassWords(attribute, context);
  const mask = BigInt.asUintN(32, span.integer);
  if (mask > 0n && mask <= allFloatClasses && span.integer < 2n ** 64n) return undefined;
  return { span, message: `the mask of \`nofpclass\` must be between 1 and ${allFloatClasses}` };
};

export const checkAllocationWords: ArgumentCheck = (attribute) =>
  attribute.text
    .split(",")
    .map((word) => unknownWord(attribute, word, [...allocationKinds, ...allocationTraits], "a word of `allockind`"))
    .find((fault) => fault !== undefined);

export const checkAllocationKind: ArgumentCheck = (span) => {
  const words = new Set(span.text.split(","));
  if (allocationKinds.filter((kind) => words.has(kind)).length !== 1) {
    return { span, message: `\`allockind\` needs exactly one of ${choices(allocationKinds)}` };
  }
  if (words.has("free") && words.size > 1) {
    return { span, message: `a function that frees cannot be ${choices(allocationTraits)}` };
  }
  if (!words.has("zeroed") || !words.has("uninitialized")) return undefined;
  return { span, message: "memory cannot be both `zeroed` and `uninitialized`" };
};
