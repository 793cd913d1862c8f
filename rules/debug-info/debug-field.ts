import type { RelatedSpan } from "../../src/engine/finding.js";
import { defineRule, when, type Context } from "../../src/engine/rule.js";
import type { Metadata, MetadataNode } from "../../src/ir/metadata.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { containsText } from "../../src/source/bytes.js";
import { suggestion } from "../../src/source/suggest.js";
import { fieldFaults, hasFieldFaults, isParsed } from "./helpers/field-faults.js";
import { newerFieldFix } from "./helpers/older-fields.js";
import { unknownTypeFix } from "./helpers/unknown-type.js";
import { typesOfField, type Schema } from "./helpers/schema.js";
import { fieldNameSpan, quoteKind, quoteText } from "./helpers/wording.js";

function reportUnknown(node: MetadataNode, operand: Metadata, schema: Schema, context: Context): void {
  const { module, version, report } = context;
  if (operand.field === "") {
    const message = `each operand of a ${quoteKind(node)} needs a field name`;
    const help =
      schema.fields.size === 0
        ? "this kind of node has no fields"
        : "write the name of the field and a colon before it";
    return report({ span: operand, message, help, cause: `unnamed ${node.start}` });
  }
  const acceptedBy = typesOfField(node.kind, operand.field)[0]?.versions;
  report({
    span: fieldNameSpan(operand),
    message: `${quoteKind(node)} has no field ${quoteText(operand.field)}${acceptedBy ? ` in LLVM ${version}` : ""}`,
    ...(acceptedBy ? { help: "leave the field out" } : suggestion(operand.field, schema.fields.keys())),
    acceptedBy,
    fix: acceptedBy && newerFieldFix(node, operand, schema, module),
  });
}

function checkNames(node: MetadataNode, context: Context): void {
  for (const fault of fieldFaults(node, context.module)) {
    if (fault.problem === "unknown") {
      reportUnknown(node, fault.operand, fault.schema, context);
    } else if (fault.problem === "repeated") {
      context.report({
        span: fieldNameSpan(fault.operand),
        message: `the field \`${fault.field.name}\` is given twice`,
        related: [{ span: fieldNameSpan(node.field(fault.field.name)!), message: "first given here" }],
      });
    } else if (fault.problem === "missing" && fault.field.type.required) {
      context.report({
        span: node.kindSpan,
        message: `this ${quoteKind(node)} lacks the required field \`${fault.field.name}\``,
        related: closingOf(node, context),
        ...(node.kind === "DISubprogram" && {
          acceptedBy: debugFeatures.untypedSubprograms,
          fix: unknownTypeFix(node),
        }),
      });
    }
  }
}

/** LLVM points at the `)` of a node that lacks a field, which may be lines away. */
function closingOf({ start, end }: MetadataNode, { module }: Context): RelatedSpan[] {
  const spansLines = containsText(module.source.subarray(start, end), "\n");
  return spansLines ? [{ span: { start: end - 1, end }, message: "its fields end here" }] : [];
}

function checkCompanion(node: MetadataNode, name: string, companion: string, { module, report }: Context): void {
  const operand = node.field(name);
  if (operand && !node.field(companion) && isParsed(node, module)) {
    report({ span: fieldNameSpan(operand), message: `\`${name}\` needs the field \`${companion}\` beside it` });
  }
}

function checkLanguage(unit: MetadataNode, context: Context): void {
  if (!isParsed(unit, context.module)) return;
  const [language, name] = [unit.field("language"), unit.field("sourceLanguageName")];
  if (language && name) {
    context.report({
      span: fieldNameSpan(name),
      message: "a compile unit has either `language` or `sourceLanguageName`, not both",
      related: [{ span: fieldNameSpan(language), message: "the language is also given here" }],
    });
  } else if (language) {
    checkCompanion(unit, "sourceLanguageVersion", "sourceLanguageName", context);
  } else if (!name) {
    const message = "this `!DICompileUnit` lacks the field `language` or `sourceLanguageName`";
    context.report({ span: unit.kindSpan, message });
  }
}

export const debugField = defineRule({
  id: "debug-field",
  summary: "a specialized node has the fields that its kind requires, no others, and each once",
  node: {
    "*": when(hasFieldFaults, checkNames),
    DICompileUnit: checkLanguage,
    DIFile(file, context) {
      checkCompanion(file, "checksum", "checksumkind", context);
      checkCompanion(file, "checksumkind", "checksum", context);
    },
  },
});
