// Completions of LLVM's own words: keywords and intrinsics.
import { CompletionItemKind, MarkupKind, type CompletionItem } from "vscode-languageserver";
import { intrinsicPrefix } from "../../analysis/intrinsics/resolve.js";
import { targetNames } from "../../llvm/intrinsics/data/contents.generated.js";
import { firstPart, namesBeside } from "../../llvm/intrinsics/table.js";
import { inRange, type VersionRange } from "../../llvm/version.js";
import { keywordVersions } from "../../llvm/versions/keywords.js";
import { typeFeatures } from "../../llvm/versions/types.js";
import { describeIntrinsic } from "../hover/intrinsics.js";
import { describeKeyword, keywordEntries } from "../hover/keywords.js";
import type { Snapshot } from "../snapshot.js";
import type { Cursor } from "./cursor.js";

const recordWords = ["#dbg_value", "#dbg_declare", "#dbg_assign", "#dbg_label"];

function suits({ versions }: Snapshot, range: VersionRange | undefined): boolean {
  return !range || versions.every((version) => inRange(version, range));
}

function documented(item: CompletionItem, paragraphs: readonly string[]): CompletionItem {
  if (paragraphs.length === 0) return item;
  return { ...item, documentation: { kind: MarkupKind.Markdown, value: paragraphs.join("\n\n") } };
}

export function keywordItems(snapshot: Snapshot, words: readonly string[]): CompletionItem[] {
  return words
    .filter((word) => suits(snapshot, /^b\d+$/.test(word) ? typeFeatures.bytes : keywordVersions[word]))
    .map((word) => {
      const item = { label: word, kind: CompletionItemKind.Keyword, detail: keywordEntries.get(word)?.role };
      return documented(item, describeKeyword(word));
    });
}

export function recordItems(snapshot: Snapshot): CompletionItem[] {
  return suits(snapshot, keywordVersions["#dbg"]) ? keywordItems(snapshot, recordWords) : [];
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
      };
      return documented(item, describeIntrinsic(module, intrinsicPrefix + name));
    });
  const targets = (target ? [] : targetNames).map((name) => ({
    label: opening + name,
    kind: CompletionItemKind.Module,
  }));
  return [...intrinsics, ...targets];
}
