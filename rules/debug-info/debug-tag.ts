import { makeFix } from "../../src/engine/finding.js";
import { defineRule, forEachKey, type Context } from "../../src/engine/rule.js";
import type { Metadata, MetadataNode } from "../../src/ir/metadata.js";
import { listOf } from "../../src/ir/wording.js";
import { allowedTags, fieldsByTag } from "../../src/llvm/debug/debug-tags.js";
import { wordFamilies } from "../../src/llvm/debug/debug-words.js";
import { olderTags } from "../../src/llvm/debug/older-debug-forms.js";
import { replace } from "../../src/source/edits.js";
import { reportVerified } from "./helpers/field-faults.js";
import { flagsOf, hasDebugFlag, numberOf, presentField, wordOf } from "./helpers/field-values.js";
import { fieldSpan, quoteKind, quoteText } from "./helpers/wording.js";

const noAddressSpace = 2 ** 32 - 1;

function checkFields(node: MetadataNode, tag: string, written: Metadata, context: Context): void {
  for (const [name, tags] of fieldsByTag.get(node.kind) ?? []) {
    const operand = presentField(node, name);
    if (operand === undefined || tags.includes(tag)) continue;
    if (name === "dwarfAddressSpace" && numberOf(operand) === noAddressSpace) continue;
    reportVerified(node, context, {
      span: fieldSpan(operand),
      message: `\`${name}\` is only for ${listOf(tags.map(quoteText), "or")}`,
      related: [{ span: written, message: "the tag is given here" }],
    });
  }
}

function helpFor(node: MetadataNode, tag: string | undefined, { has }: Context): string {
  const home = [...allowedTags].find(([kind, tags]) => kind !== node.kind && tags.has(tag ?? ""));
  if (home) return `it belongs on a \`!${home[0]}\``;
  const allowed = [...allowedTags.get(node.kind)!].filter(([, versions]) => has(versions));
  return `write ${listOf(
    allowed.map(([name]) => quoteText(name)),
    "or",
  )}`;
}

function checkTag(node: MetadataNode, context: Context): void {
  const isMacro = node.kind === "DIMacro" || node.kind === "DIMacroFile";
  const written = node.field(isMacro ? "type" : "tag");
  if (written === undefined) return;
  const tag = wordOf(written, isMacro ? wordFamilies.macroType : wordFamilies.tag);
  const versions = allowedTags.get(node.kind)!.get(tag ?? "");
  if (versions === undefined || !context.has(versions)) {
    const older = versions && olderTags.get(tag!);
    reportVerified(node, context, {
      span: written,
      message: `a ${quoteKind(node)} cannot have the ${written.field} ${quoteText(tag ?? String(numberOf(written)))}`,
      help: helpFor(node, tag, context),
      acceptedBy: versions,
      fix: older ? makeFix("hint-loss", `write \`${older}\``, [replace(written, older)]) : undefined,
    });
  } else if (tag === "DW_TAG_variable" && !hasDebugFlag(flagsOf(node), "DIFlagStaticMember")) {
    const message = "a `!DIDerivedType` can have the tag `DW_TAG_variable` only as a static member";
    reportVerified(node, context, { span: written, message, help: "add `DIFlagStaticMember` to its `flags`" });
  } else {
    checkFields(node, tag!, written, context);
  }
}

export const debugTag = defineRule({
  id: "debug-tag",
  summary: "a debug info node has a tag that suits its kind and its fields",
  node: {
    ...forEachKey([...allowedTags.keys()], checkTag),
    GenericDINode(node, context) {
      const tag = node.field("tag");
      if (tag && numberOf(tag, wordFamilies.tag) === 0) {
        reportVerified(node, context, { span: tag, message: "a `!GenericDINode` cannot have the null tag" });
      }
    },
  },
});
