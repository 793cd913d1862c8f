import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Metadata, MetadataNode } from "../../src/ir/metadata.js";
import { tupleOf, type Referent } from "../../src/llvm/debug/debug-fields.js";
import { aType } from "../../src/llvm/debug/debug-nodes.js";
import { wordFamilies } from "../../src/llvm/debug/debug-words.js";
import type { LlvmVersion, VersionRange } from "../../src/llvm/version.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { hasValidFields, reportVerified } from "./helpers/field-faults.js";
import { isInDoubt, refersTo } from "./helpers/field-forms.js";
import { flagsOf, hasDebugFlag, itemsOf, numberOf, presentField, tagOf, wordOf } from "./helpers/field-values.js";
import { firstItem } from "./helpers/tuple-search.js";
import { definitionOf, fieldSpan } from "./helpers/wording.js";

const ordinalEncodings = new Set(
  ["signed", "unsigned", "signed_char", "unsigned_char", "boolean"].map((name) => `DW_ATE_${name}`),
);

function isOrdinal(base: MetadataNode): boolean {
  if (base.kind === "DICompositeType") return tagOf(base) === "DW_TAG_enumeration_type";
  const encoding = wordOf(base.field("encoding"), wordFamilies.encoding) ?? "";
  return base.kind === "DISubrangeType" || (base.kind === "DIBasicType" && ordinalEncodings.has(encoding));
}

function checkSet(set: MetadataNode, context: Context): void {
  const base = set.fieldNode("baseType");
  if (!base || isOrdinal(base) || !hasValidFields(base, context.module)) return;
  reportVerified(set, context, {
    span: set.field("baseType")!,
    message: "the `baseType` of a set must be an enumeration, integer, character or boolean type",
    related: definitionOf(base),
  });
}

function isMemberData(data: Metadata, version: LlvmVersion): boolean {
  if (data.kind !== "node") return true;
  const { kind, operands } = data.node;
  if (kind === "tuple") return operands.length === 1 && operands[0]!.kind === "value";
  return kind === "DIObjCProperty" || isInDoubt(kind, version);
}

function referringTo(wanted: Referent): ExtraData {
  return { description: wanted.description, fits: (data, version) => refersTo(data, wanted, version) };
}

interface ExtraData {
  readonly description: string;
  readonly fits: (data: Metadata, version: LlvmVersion) => boolean;
  readonly uncheckedIn?: VersionRange;
}

const memberData: ExtraData = {
  description: "a constant, a tuple of one constant, a metadata string or a `!DIObjCProperty`",
  fits: isMemberData,
  uncheckedIn: debugFeatures.freeExtraData,
};

const extraDataByTag = new Map<string | undefined, ExtraData>([
  ["DW_TAG_ptr_to_member_type", referringTo(aType)],
  ["DW_TAG_template_alias", { ...referringTo(tupleOf()), uncheckedIn: debugFeatures.freeExtraData }],
  ["DW_TAG_member", memberData],
  ["DW_TAG_variable", memberData],
  ["DW_TAG_inheritance", memberData],
]);

function checkDerived(type: MetadataNode, context: Context): void {
  const tag = tagOf(type);
  if (tag === "DW_TAG_set_type") return checkSet(type, context);
  const data = presentField(type, "extraData");
  const wanted = data && extraDataByTag.get(tag);
  if (!wanted || wanted.fits(data, context.version) || (wanted.uncheckedIn && context.has(wanted.uncheckedIn))) return;
  reportVerified(type, context, {
    span: data,
    message: `the \`extraData\` of a \`${tag}\` must be ${wanted.description}`,
    related: definitionOf(data),
    acceptedBy: wanted.uncheckedIn,
  });
}

function isSubrange(item: Metadata, version: LlvmVersion): boolean {
  if (item.kind !== "node") return false;
  const { kind } = item.node;
  if (kind === "DISubrange" || kind === "DISubrangeType" || isInDoubt(kind, version)) return true;
  return tagOf(item.node) === "DW_TAG_subrange_type";
}

function checkVector(vector: MetadataNode, context: Context): void {
  const elements = itemsOf(vector, "elements");
  if (elements.length === 1 && isSubrange(elements[0]!, context.version)) return;
  if (isInDoubt(vector.fieldNode("elements")?.kind ?? "tuple", context.version)) return;
  reportVerified(vector, context, {
    span: vector.field("elements") ?? vector.kindSpan,
    message: "the `elements` of a vector type must be exactly one subrange",
    related: [{ span: vector.field("flags")!, message: "`DIFlagVector` makes it a vector" }],
  });
}

function isOfForm(item: Metadata, form: string): boolean {
  return item.kind === form;
}

function checkComposite(type: MetadataNode, context: Context): void {
  const { has, module } = context;
  if (
    tagOf(type) === "DW_TAG_array_type" &&
    !presentField(type, "baseType") &&
    !has(debugFeatures.arrayWithoutBaseType)
  ) {
    const message = "an array type needs a `baseType`";
    reportVerified(type, context, {
      span: type.kindSpan,
      message,
      help: "name the type of its elements",
      acceptedBy: debugFeatures.arrayWithoutBaseType,
    });
  }
  if (hasDebugFlag(flagsOf(type), "DIFlagVector")) return checkVector(type, context);
  const gap = has(debugFeatures.nullElements)
    ? undefined
    : firstItem(type.fieldNode("elements"), isOfForm, "null", module);
  if (gap === undefined) return;
  reportVerified(type, context, {
    span: gap,
    message: "the `elements` of a type cannot include `null`",
    related: [{ span: fieldSpan(type.field("elements")!), message: "the tuple is used here" }],
    help: "remove it from the tuple",
    acceptedBy: debugFeatures.nullElements,
    cause: `null ${gap.start}`,
  });
}

function checkFixedPoint(type: MetadataNode, context: Context): void {
  const encoding = type.field("encoding");
  if (!wordOf(encoding, wordFamilies.encoding)?.endsWith("signed_fixed")) {
    const message = "a fixed-point type needs the encoding `DW_ATE_signed_fixed` or `DW_ATE_unsigned_fixed`";
    reportVerified(type, context, { span: encoding ?? type.kindSpan, message });
  }
  const isRational = wordOf(type.field("kind"), wordFamilies.fixedPointKind) === "Rational";
  const unused = (isRational ? ["factor"] : ["numerator", "denominator"]).map((name) => type.field(name));
  const operand = unused.find((written) => numberOf(written) !== 0);
  if (operand === undefined) return;
  const message = `\`${operand.field}\` is ${isRational ? "not" : "only"} for a fixed-point type of \`kind: Rational\``;
  reportVerified(type, context, { span: fieldSpan(operand), message });
}

export const debugType = defineRule({
  id: "debug-type",
  summary: "debug info types have the parts that their tag calls for",
  node: { DIDerivedType: checkDerived, DICompositeType: checkComposite, DIFixedPointType: checkFixedPoint },
});
