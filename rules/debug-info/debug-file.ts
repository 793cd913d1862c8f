import { makeFix } from "../../src/engine/finding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { hasValidFields, reportVerified } from "./helpers/field-faults.js";
import { isDefinition, isEmptyText } from "./helpers/field-values.js";
import { removeField } from "./helpers/older-fields.js";
import { definitionOf, fieldSpan } from "./helpers/wording.js";

const digitsByChecksumKind = new Map([
  ["CSK_MD5", 32],
  ["CSK_SHA1", 40],
  ["CSK_SHA256", 64],
]);

function checkChecksum(file: MetadataNode, context: Context): void {
  const [kind, checksum] = [file.field("checksumkind"), file.field("checksum")];
  if (kind?.kind !== "word" || checksum?.kind !== "text") return;
  const digits = digitsByChecksumKind.get(kind.text);
  const { text } = checksum;
  const isHex = /^[\da-f]*$/i.test(text);
  if (digits === undefined || (isHex && text.length === digits)) return;
  const message = `a \`${kind.text}\` checksum is ${digits} hexadecimal digits${isHex ? `, not ${text.length}` : ""}`;
  reportVerified(file, context, { span: checksum, message });
}

function fileOf(node: MetadataNode | undefined): MetadataNode | undefined {
  const file = node?.fieldNode("file");
  return file?.kind === "DIFile" ? file : undefined;
}

function checkUnitFile(unit: MetadataNode, context: Context): void {
  const filename = fileOf(unit)?.field("filename");
  if (!isEmptyText(filename)) return;
  reportVerified(unit, context, {
    span: filename!,
    message: "the file of a compile unit needs a name",
    related: [{ span: fieldSpan(unit.field("file")!), message: "the compile unit uses it here" }],
  });
}

function embedsSource(file: MetadataNode): boolean {
  return file.field("source") !== undefined;
}

function checkEmbeddedSource(subprogram: MetadataNode, context: Context): void {
  if (context.has(debugFeatures.mixedEmbeddedSource)) return;
  const [file, unitFile] = [fileOf(subprogram), fileOf(subprogram.fieldNode("unit"))];
  if (!file || !unitFile || embedsSource(file) === embedsSource(unitFile) || !isDefinition(subprogram)) return;
  if (!hasValidFields(file, context.module) || !hasValidFields(unitFile, context.module)) return;
  const embedding = embedsSource(file) ? file : unitFile;
  reportVerified(subprogram, context, {
    span: subprogram.field("file")!,
    message: "either all files of a compile unit embed their `source`, or none",
    related: [...definitionOf(file), { span: unitFile.kindSpan, message: "the compile unit's own file differs" }],
    acceptedBy: debugFeatures.mixedEmbeddedSource,
    fix: makeFix(
      "hint-loss",
      "leave the `source` out",
      removeField(embedding, embedding.field("source")!, context.module),
    ),
    cause: `source ${file.start}`,
  });
}

export const debugFile = defineRule({
  id: "debug-file",
  summary: "the files in debug info have a valid name, checksum and embedded source",
  node: { DIFile: checkChecksum, DICompileUnit: checkUnitFile, DISubprogram: checkEmbeddedSource },
});
