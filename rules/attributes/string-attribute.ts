import { makeFix } from "../../src/engine/finding.js";
import { replace } from "../../src/source/edits.js";
import type { AttributeOwner, AttributeSet } from "../shared/attribute-survey.js";
import { effectiveAttributes, lastAttribute } from "../../src/analysis/calls/call-attributes.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Type } from "../../src/ir/types.js";
import { listOf, quoteType } from "../../src/ir/wording.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { callChecks, callForms } from "../../src/llvm/versions/calls.js";
import { modularFormatFault, zeroedVariantFault, type OwnerCheck } from "./helpers/function-strings.js";
import { dropPromise, quoteAttribute, reportForOwner, surveyed } from "./helpers/attribute-checks.js";
import { vectorVariantFault } from "./helpers/vector-variants.js";
import { inNewest } from "../shared/newest-version.js";

interface ValueForm {
  readonly accepts: (value: string) => boolean;
  readonly expected: string;
  /** LLVM checks it on parameters and results too. */
  readonly anywhere?: true;
  /** Values that only some versions accept besides, each with an older one that asks for at least as much. */
  readonly newer?: ReadonlyMap<string, readonly [versions: VersionRange, older: string]>;
}

function oneOf(...values: string[]): ValueForm {
  const shown = values.filter((value) => value !== "").map((value) => `\`"${value}"\``);
  return { accepts: (value) => values.includes(value), expected: listOf(shown, "or") };
}

function matching(pattern: RegExp, expected: string): ValueForm {
  return { accepts: (value) => pattern.test(value), expected };
}

const functionFlag = oneOf("", "true", "false");

const flag: ValueForm = { ...functionFlag, anywhere: true };

const unsigned: ValueForm = {
  accepts: (value) => /^\d+$/.test(value) && Number(value) < 2 ** 32,
  expected: "an unsigned 32-bit number",
};

const framePointer: ValueForm = {
  ...oneOf("all", "non-leaf", "none"),
  newer: new Map([
    ["reserved", [callForms.reservedFramePointer, "all"]],
    ["non-leaf-no-reserve", [callForms.unreservedFramePointer, "non-leaf"]],
  ]),
};

const denormalModes = matching(
  /^(?:ieee|preserve-sign|positive-zero|dynamic)?(?:,(?:ieee|preserve-sign|positive-zero|dynamic)?)?$/,
  "one or two of `ieee`, `preserve-sign`, `positive-zero` and `dynamic`",
);

const featureList: ValueForm = {
  accepts: (value) => value === "" || !/(?:^|,)(?![+-])/.test(value),
  expected: "a list of features that each start with `+` or `-`",
};

const valueForms: readonly (readonly [keys: string, form: ValueForm, checkedBy: VersionRange])[] = [
  ["less-precise-fpmad no-signed-zeros-fp-math", flag, {}],
  ["no-infs-fp-math no-nans-fp-math", flag, callChecks.finiteMathFlags],
  ["no-inline-line-tables no-jump-tables profile-sample-accurate use-sample-profile", flag, {}],
  ["unsafe-fp-math", flag, callChecks.unsafeMathFlag],
  ["approx-func-fp-math", flag, callChecks.approximateMathFlag],
  ["amdgpu-unsafe-fp-atomics", flag, callChecks.unsafeAtomicsFlag],
  ["loader-replaceable marked_for_windows_hot_patching", flag, callChecks.hotPatchFlags],
  ["allow_direct_access_in_hot_patch_function", flag, callChecks.hotPatchFlags],
  ["frame-pointer", framePointer, {}],
  ["patchable-function-prefix patchable-function-entry warn-stack-size", unsigned, {}],
  ["patchable-function-entry-section", matching(/./s, "the name of a section"), callChecks.patchableSection],
  ["alloc-variant-zeroed", matching(/./s, "the name of a function"), callChecks.zeroedVariant],
  ["sign-return-address", oneOf("none", "all", "non-leaf"), callChecks.branchProtection],
  ["sign-return-address-key", oneOf("a_key", "b_key"), callChecks.branchProtection],
  ["branch-target-enforcement", oneOf("true", "false"), callChecks.branchTargetValue],
  [
    "branch-target-enforcement branch-protection-pauth-lr guarded-control-stack",
    functionFlag,
    callChecks.laterBranchProtection,
  ],
  ["denormal-fp-math denormal-fp-math-f32", denormalModes, callChecks.denormalMode],
  ["target-features", featureList, callChecks.targetFeatures],
];

/** A key has several rows if versions differ about its values. */
const rowsByKey = new Map<string, (typeof valueForms)[number][]>();
for (const row of valueForms) {
  for (const key of row[0].split(" ")) rowsByKey.set(key, [...(rowsByKey.get(key) ?? []), row]);
}

function checkSet({ attributes, place, verified }: AttributeSet, { has, report }: Context): void {
  if (!verified || !attributes.some(({ isString }) => isString)) return;
  for (const span of effectiveAttributes(attributes)) {
    const row = span.isString ? rowsByKey.get(span.name)?.find(([, , checkedBy]) => has(checkedBy)) : undefined;
    if (!row) continue;
    const [, form] = row;
    if (place !== "function" && !form.anywhere) continue;
    const [acceptedBy, older] = form.newer?.get(span.text) ?? [];
    if (acceptedBy ? !has(acceptedBy) : !form.accepts(span.text)) {
      const fix =
        acceptedBy && makeFix("hint-loss", `write \`"${older}"\``, [replace(span, `"${span.name}"="${older}"`)]);
      report({ span, message: `this value of ${quoteAttribute(span)} is not ${form.expected}`, acceptedBy, fix });
    } else if (span.name === "sign-return-address-key" && has(callChecks.laterBranchProtection)) {
      if (lastAttribute(attributes, "sign-return-address", true)) continue;
      report({ span, message: `${quoteAttribute(span)} needs \`"sign-return-address"\` beside it` });
    }
  }
}

const variantKey = "vector-function-abi-variant";

const ownerChecks: readonly (readonly [key: string, check: OwnerCheck, checkedBy: VersionRange])[] = [
  ["alloc-variant-zeroed", zeroedVariantFault, callChecks.zeroedVariant],
  ["modular-format", modularFormatFault, callChecks.modularFormat],
  [variantKey, (value, { type }, context) => vectorVariantFault(value, type, context), callChecks.vectorVariant],
];

function checkOwner(owner: AttributeOwner, context: Context): void {
  for (const [key, check, checkedBy] of ownerChecks) {
    const attribute = lastAttribute(owner.attributes, key, true);
    const fault = attribute && context.has(checkedBy) ? check(attribute.text, owner, context) : undefined;
    if (!attribute || !fault) continue;
    const isNewerHint = !check(attribute.text, owner, { module: context.module, has: inNewest });
    reportForOwner(attribute, owner, context, {
      message: `${quoteAttribute(attribute)} ${fault}`,
      fix: isNewerHint ? dropPromise(attribute, context) : undefined,
    });
  }
}

function isWideVector(type: Type): boolean {
  return type.kind === "vector" && !type.scalable && "bits" in type.element && type.element.bits * type.length >= 512;
}

export const stringAttribute = defineRule({
  id: "string-attribute",
  summary: "the string attributes that LLVM knows have values that it takes",
  region: surveyed({ set: checkSet, owner: checkOwner }),
  function({ attributes, valueType, nameSpan }, { module, has, report }) {
    if (!has(callChecks.wideVectorFeature)) return;
    const span = lastAttribute(attributes, "target-features", true);
    if (!span?.text.includes("-evex512") || !span.text.includes("+avx512f")) return;
    const wide = [valueType.returnType, ...valueType.parameters].find(isWideVector);
    if (!wide || !/^(?:i[3-9]86|x86_64h?|amd64)(?:-|$)/.test(module.triple?.text ?? "")) return;
    report({
      span,
      message: "`-evex512` rules out parameters and results of 512 bits",
      related: [{ span: nameSpan, message: `this function passes ${quoteType(wide)}` }],
    });
  },
});
