import { makeFix } from "../../src/engine/finding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { GlobalAlias, GlobalVariable } from "../../src/ir/globals.js";
import { formatText, type Text } from "../../src/ir/names.js";
import { listOf } from "../../src/ir/wording.js";
import { globalFeatures } from "../../src/llvm/versions/globals.js";
import { removeWithComma } from "../../src/source/list-edits.js";
import type { Span } from "../../src/source/span.js";
import { describeKind } from "./helpers/properties.js";

const codeModels = ["tiny", "small", "kernel", "medium", "large"];

function checkCodeModel(model: Text, { report }: Context): void {
  if (codeModels.includes(model.text)) return;
  const choices = codeModels.map((name) => `\`${name}\``);
  report({
    span: model,
    message: `\`${formatText(model.text)}\` is not a code model`,
    help: `use ${listOf(choices, "or")}`,
  });
}

function checkTaggedSection({ section, sanitizerFlags }: GlobalVariable, { version, has, report }: Context): void {
  const span = sanitizerFlags.find(({ text }) => text === "sanitize_memtag");
  if (!span || !section?.text || !has(globalFeatures.sectionExcludesTag)) return;
  report({
    span,
    message: `in LLVM ${version}, a variable with \`sanitize_memtag\` cannot have a section`,
    related: [{ span: section, message: "its section" }],
    help: "remove one of the two",
  });
}

function checkAlias(global: GlobalAlias, { module, has, report }: Context): void {
  const refused: [Span | undefined, string][] = [
    [global.section, "a section"],
    [global.align, "an alignment"],
    [global.comdat, "a comdat"],
    [global.codeModel, "a code model"],
    [global.sanitizerFlags[0], "sanitizer flags"],
  ];
  for (const [span, property] of refused) {
    if (span)
      report({ span, message: `${describeKind(global)} cannot have ${property}`, help: "set it on the target" });
  }
  const span = global.attachments[0];
  const acceptedBy = global.kind === "ifunc" ? globalFeatures.ifuncAttachments : undefined;
  if (!span || (acceptedBy && has(acceptedBy))) return;
  const removals = global.attachments.flatMap((attachment) => removeWithComma(module.source, attachment) ?? []);
  // Others, such as `!associated` and `!type`, tell the linker what to keep.
  const kind = global.attachments.every(({ name }) => name === "dbg" || name === "prof")
    ? "hint-loss"
    : "behavior-change";
  const fix = acceptedBy && makeFix(kind, "leave the metadata out", removals);
  report({ span, message: `${describeKind(global)} cannot have metadata attached`, acceptedBy, fix });
}

export const globalProperty = defineRule({
  id: "global-property",
  summary: "the properties after a global exist, and suit its kind",
  global(global, context) {
    if (global.kind === "alias" || global.kind === "ifunc") checkAlias(global, context);
    else if (global.codeModel) checkCodeModel(global.codeModel, context);
    if (global.kind === "variable" && global.sanitizerFlags.length > 0) checkTaggedSection(global, context);
  },
});
