import { removeQualifier } from "../../../src/source/edits.js";
import { attributeSurvey, type AttributeOwner, type AttributeSet } from "../../shared/attribute-survey.js";
import { effectiveAttributes } from "../../../src/analysis/calls/call-attributes.js";
import type { Fix } from "../../../src/engine/finding.js";
import type { Context, Hook, Report } from "../../../src/engine/rule.js";
import type { Attribute, AttributeList } from "../../../src/ir/attributes.js";
import { opcodeSpan } from "../../../src/ir/instructions.js";
import type { Region } from "../../../src/ir/module.js";
import { formatText } from "../../../src/ir/names.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { attributeTable } from "../../../src/llvm/attributes.js";

/** A `region` hook that visits what the survey of attributes leaves to be checked. */
export function surveyed(hooks: { set?: Hook<AttributeSet>; owner?: Hook<AttributeOwner> }): Hook<Region> {
  const { set, owner } = hooks;
  return (_, context) => {
    const { sets, owners } = attributeSurvey(context);
    if (set) for (const each of sets) set(each, context);
    if (owner) for (const each of owners) owner(each, context);
  };
}

/** The keyword attributes that count in a set. Unknown and misplaced ones are reported once, and then left alone. */
export function placedKeywords({ attributes, place }: AttributeSet, { version }: Context): AttributeList {
  const table = attributeTable(version);
  return effectiveAttributes(attributes).filter(({ name, isString }) => !isString && table.get(name)?.places[place]);
}

/** For an attribute that only promises something. */
export function dropPromise(attribute: Attribute, { module }: Context): Fix {
  const edits = [removeQualifier(module.source, attribute)];
  return { description: `leave ${quoteAttribute(attribute)} out`, kind: "hint-loss", edits };
}

export function quoteAttribute({ name, isString }: Attribute): string {
  return isString ? `\`"${formatText(name)}"\`` : `\`${name}\``;
}

/** Reports a function attribute that does not suit its owner: once, however many owners share it through a group. */
export function reportForOwner(
  attribute: Attribute,
  { subject }: AttributeOwner,
  { report }: Context,
  fault: Pick<Report, "message" | "help" | "fix">,
): void {
  const isInGroup = attribute.start < subject.start || attribute.start >= subject.end;
  const user =
    subject.kind === "function"
      ? { span: subject.nameSpan, message: `${quoteGlobal(subject)} uses this group` }
      : { span: opcodeSpan(subject), message: "this call uses the group" };
  report({ ...fault, span: attribute, related: isInGroup ? [user] : [], cause: String(attribute.start) });
}
