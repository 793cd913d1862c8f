// The string attributes whose values have to suit the function that carries them.
import { lastAttribute } from "../../../src/analysis/calls/call-attributes.js";
import type { Context } from "../../../src/engine/rule.js";
import type { AttributeList } from "../../../src/ir/attributes.js";
import { formatText } from "../../../src/ir/names.js";
import { quoteGlobal, quoteType } from "../../../src/ir/wording.js";
import { conventionNumber } from "../../../src/llvm/calling-conventions.js";
import { callChecks, callForms } from "../../../src/llvm/versions/calls.js";
import type { AttributeOwner } from "../../shared/attribute-survey.js";

export type OwnerCheck = (
  value: string,
  owner: AttributeOwner,
  context: Pick<Context, "module" | "has">,
) => string | undefined;

export const zeroedVariantFault: OwnerCheck = (name, { subject, type, attributes }, { module, has }) => {
  const variant = module.findGlobal(name);
  if (variant?.kind !== "function" || variant.damaged) return undefined;
  const familyIn = (list: AttributeList): string | undefined => lastAttribute(list, "alloc-family", true)?.text;
  const [named, family] = [`names ${quoteGlobal(variant)}`, familyIn(attributes)];
  if (family !== undefined && family !== familyIn(variant.attributes)) {
    return `${named}, which is not of the \`"alloc-family"\` \`"${formatText(family)}"\``;
  }
  if (!lastAttribute(variant.attributes, "allockind")?.text.split(",").includes("zeroed")) {
    return `${named}, which has no \`allockind\` with \`zeroed\``;
  }
  if (variant.valueType !== type) return `${named}, whose type is not ${quoteType(type)}`;
  if (subject.kind !== "function" || !has(callChecks.zeroedVariantConvention)) return undefined;
  const isSame = conventionNumber(variant.convention) === conventionNumber(subject.convention);
  return isSame ? undefined : `${named}, which has another calling convention`;
};

export const modularFormatFault: OwnerCheck = (value, { type }, { has }) => {
  const fields = value.split(",");
  if (fields.length < 5) return "needs at least five fields, separated by commas";
  const [, format, first, modularName, name] = fields;
  const isPosition = (field = "", least = 1): boolean =>
    /^\d+$/.test(field) && Number(field) >= least && Number(field) <= type.parameters.length + Number(type.variadic);
  const needsPosition = "needs the position of an argument, counted from 1, as its";
  if (!isPosition(first, has(callForms.modularFormatOfList) ? 0 : 1)) return `${needsPosition} third field`;
  if (!has(callChecks.allModularFormatFields)) return undefined;
  if (!isPosition(format)) return `${needsPosition} second field`;
  return modularName && name ? undefined : "needs names as its fourth and fifth fields";
};
