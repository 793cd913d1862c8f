// Completions of LLVM's own words: keywords, intrinsics and the kinds of metadata.
import { CompletionItemKind, MarkupKind, type CompletionItem } from "vscode-languageserver";
import { intrinsicPrefix } from "../../analysis/intrinsics/resolve.js";
import { kindVersions, nodeKinds } from "../../llvm/debug/debug-nodes.js";
import { targetNames } from "../../llvm/intrinsics/data/contents.generated.js";
import { firstPart, namesBeside } from "../../llvm/intrinsics/table.js";
import { atomicOperations, floatPredicates, integerPredicates } from "../../llvm/keywords.js";
import { opcodes } from "../../llvm/opcodes.js";
import { inRange, type VersionRange } from "../../llvm/version.js";
import { keywordVersions } from "../../llvm/versions/keywords.js";
import { typeFeatures } from "../../llvm/versions/types.js";
import { Token, vocabulary } from "../../syntax/lex/vocabulary.js";
import { describeIntrinsic } from "../hover/intrinsics.js";
import { describeKeyword, keywordEntries } from "../hover/keywords.js";
import type { Snapshot } from "../snapshot.js";
import type { Cursor } from "./cursor.js";

const statementWords = [...opcodes, "tail", "musttail", "notail"];
const entityWords = ["define", "declare", "attributes", "target", "source_filename", "module"];
const integerTypes = ["i1", "i8", "i16", "i32", "i64", "i128"];
const byteTypes = ["b8", "b16", "b32", "b64"];
const allWords = [...integerTypes, ...byteTypes, ...[...vocabulary.keys()].filter((word) => /^[a-z]./.test(word))];
const recordWords = ["#dbg_value", "#dbg_declare", "#dbg_assign", "#dbg_label"];

const wordsAfter: ReadonlyMap<string, readonly string[]> = new Map([
  ["icmp", [...integerPredicates, "samesign"]],
  ["fcmp", floatPredicates],
  ["atomicrmw", [...atomicOperations, "volatile", "elementwise"]],
]);

function suits({ versions }: Snapshot, range: VersionRange | undefined): boolean {
  return !range || versions.every((version) => inRange(version, range));
}

function documented(item: CompletionItem, paragraphs: readonly string[]): CompletionItem {
  if (paragraphs.length === 0) return item;
  return { ...item, documentation: { kind: MarkupKind.Markdown, value: paragraphs.join("\n\n") } };
}

export function keywordItems(snapshot: Snapshot, words = allWords as readonly string[]): CompletionItem[] {
  return words
    .filter((word) => suits(snapshot, byteTypes.includes(word) ? typeFeatures.bytes : keywordVersions[word]))
    .map((word) => {
      const item = { label: word, kind: CompletionItemKind.Keyword, detail: keywordEntries.get(word)?.role };
      return documented(item, describeKeyword(word));
    });
}

/** The keywords of a place where nothing else can stand, if the cursor is at one. */
export function onlyWordsAt(
  { tokens }: Snapshot,
  { previous, scope, startsLine }: Cursor,
): readonly string[] | undefined {
  if (startsLine) return scope ? statementWords : entityWords;
  if (tokens.kind(previous) === Token.LocalDef) return scope ? statementWords : ["type"];
  return previous >= 0 && tokens.isWord(previous) ? wordsAfter.get(tokens.word(previous)) : undefined;
}

export function recordItems(snapshot: Snapshot): CompletionItem[] {
  return suits(snapshot, keywordVersions["#dbg"]) ? keywordItems(snapshot, recordWords) : [];
}

export function nodeKindItems(snapshot: Snapshot): CompletionItem[] {
  return [...nodeKinds]
    .filter((kind) => suits(snapshot, kindVersions.get(kind)))
    .map((kind) => ({ label: `!${kind}`, kind: CompletionItemKind.Class }));
}

/** A target's thousands of intrinsics are offered once its name is typed. */
export function intrinsicItems({ module }: Snapshot, { typed }: Cursor): CompletionItem[] {
  const opening = `@${intrinsicPrefix}`;
  const part = firstPart(typed.startsWith(opening) ? typed.slice(opening.length) : "");
  const target = targetNames.includes(part) ? part : "";
  const intrinsics = namesBeside(target, module.version)
    .filter((name) => !target || (opening + name).startsWith(typed))
    .map((name) => {
      const item = {
        label: opening + name,
        kind: CompletionItemKind.Function,
        detail: "intrinsic",
        sortText: `~${name}`,
      };
      return documented(item, describeIntrinsic(module, intrinsicPrefix + name));
    });
  const targets = (target ? [] : targetNames).map((name) => ({
    label: opening + name,
    kind: CompletionItemKind.Module,
  }));
  return [...intrinsics, ...targets];
}
