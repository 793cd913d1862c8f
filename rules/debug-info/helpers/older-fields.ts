// Fixes for the fields, words and kinds of node that the chosen version does not have yet.
import { makeFix, type Fix } from "../../../src/engine/finding.js";
import type { Metadata, MetadataNode } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";
import type { FieldType } from "../../../src/llvm/debug/debug-fields.js";
import { wordFamilies, type WordFamily } from "../../../src/llvm/debug/debug-words.js";
import { languagesByName, olderWords } from "../../../src/llvm/debug/older-debug-forms.js";
import { inRange } from "../../../src/llvm/version.js";
import { replace, type Edit } from "../../../src/source/edits.js";
import { removeItem } from "../../../src/source/list-edits.js";
import { sliceText } from "../../../src/source/span.js";
import { wordOf } from "./field-values.js";
import { schemaOf, type Schema } from "./schema.js";
import { fieldSpan } from "./wording.js";

/** A word of a family in a form that the version reads. */
function spellWord(word: string, { words }: WordFamily, { version }: Module): string | undefined {
  const isKnown = (name: string): boolean => inRange(version, words.get(name)?.versions ?? {});
  const value = words.get(word)?.value;
  if (value === undefined) return undefined;
  return [word, olderWords.get(word)].find((name) => name !== undefined && isKnown(name)) ?? `${value}`;
}

const languageName = "sourceLanguageName";

/** @param stays whether another field will remain */
export function removeField(
  node: MetadataNode,
  field: Metadata,
  { source }: Module,
  stays = (other: Metadata): boolean => other.field !== field.field,
): Edit[] {
  const { operands } = node;
  const index = operands.findIndex(({ fieldStart }) => fieldStart === field.fieldStart);
  const firstKept = operands.findIndex(stays);
  return removeItem(source, operands.map(fieldSpan), index, firstKept < 0 ? operands.length : firstKept);
}

function asLanguage(field: Metadata, module: Module): Fix | undefined {
  const name = wordOf(field, wordFamilies.languageName)?.slice("DW_LNAME_".length);
  const word = name && spellWord(`DW_LANG_${languagesByName.get(name) ?? name}`, wordFamilies.language, module);
  return word
    ? makeFix("hint-loss", `write \`language: ${word}\``, [replace(fieldSpan(field), `language: ${word}`)])
    : undefined;
}

export function newerFieldFix(node: MetadataNode, field: Metadata, schema: Schema, module: Module): Fix | undefined {
  if (field.field === languageName && !node.field("language")) return asLanguage(field, module);
  const stays = (other: Metadata): boolean => schema.fields.has(other.field) || other.field === languageName;
  return makeFix("hint-loss", "leave the field out", removeField(node, field, module, stays));
}

/** For a word that another version knows. */
export function foreignWordFix(value: Metadata, { words }: FieldType, module: Module): Fix | undefined {
  const text = value.kind === "word" && words ? spellWord(value.text, words, module) : undefined;
  return text === undefined ? undefined : makeFix("respelling", `write \`${text}\``, [replace(value, text)]);
}

/** For a value of a form that the field takes only in later versions, such as a size that is worked out at run time. */
export function newerValueFix(node: MetadataNode, field: Metadata, module: Module): Fix | undefined {
  if (field.kind !== "value" || field.value.kind !== "integer") {
    return makeFix("hint-loss", "leave the field out", removeField(node, field, module));
  }
  return makeFix("respelling", "write the number without its type", [
    replace(field, sliceText(module.source, field.value)),
  ]);
}

/** The node as one of another kind, with the fields that both have. */
function asKind(node: MetadataNode, kind: string, added: readonly string[], module: Module): Fix | undefined {
  const { fields } = schemaOf(kind, module.version)!;
  const kept = node.operands.filter(({ field }) => fields.has(field));
  const texts = [...added, ...kept.map((field) => sliceText(module.source, fieldSpan(field)))];
  const edit = { start: node.kindSpan.start, end: node.end, text: `!${kind}(${texts.join(", ")})` };
  return makeFix("hint-loss", `write it as a \`!${kind}\``, [edit]);
}

/** A type keeps its name and its size, and loses its scale or its bounds. */
export function newerTypeFix(node: MetadataNode, module: Module): Fix | undefined {
  if (node.kind === "DIFixedPointType") return asKind(node, "DIBasicType", [], module);
  const base = node.field("baseType") ? [] : ["baseType: null"];
  return asKind(node, "DIDerivedType", ["tag: DW_TAG_typedef", ...base], module);
}
