import { CompletionItemKind, type CompletionItem, type CompletionList, type Position } from "vscode-languageserver";
import { formatType } from "../../ir/format-type.js";
import { Token } from "../../syntax/lex/vocabulary.js";
import { excerpt } from "../hover/markdown.js";
import { spell } from "../names/spelling.js";
import type { Snapshot } from "../snapshot.js";
import { cursorAt, type Cursor } from "./cursor.js";
import { labelItems, valueAndTypeItems } from "./locals.js";
import { intrinsicItems, keywordItems, nodeKindItems, onlyWordsAt, recordItems } from "./words.js";

export const triggerCharacters = ["%", "@", "!", "#", "$", "."];

const mostItems = 1000;

function globalItems({ module }: Snapshot, { start }: Cursor): CompletionItem[] {
  return module.globals
    .filter(({ nameSpan }) => nameSpan.start !== start)
    .map(({ name, kind, valueType }) => ({
      label: spell("global", name),
      kind: kind === "function" ? CompletionItemKind.Function : CompletionItemKind.Variable,
      detail: kind === "unknown" ? undefined : formatType(valueType),
    }));
}

/** The kinds of attachment that the file uses, its numbered nodes, and the kinds of node. */
function metadataItems(snapshot: Snapshot, { start }: Cursor): CompletionItem[] {
  const { module, tokens } = snapshot;
  const attachments = new Set(["!dbg"]);
  for (let token = 0; token < tokens.length; token++) {
    const isAttachment = tokens.kind(token) === Token.MetadataName && tokens.kind(token + 1) === Token.MetadataId;
    if (isAttachment && tokens.start(token) !== start) attachments.add(tokens.written(token));
  }
  return [
    ...[...attachments].map((label) => ({ label, kind: CompletionItemKind.Property })),
    ...nodeKindItems(snapshot),
    ...module.nodes.map(({ id, kind }) => ({ label: `!${id}`, kind: CompletionItemKind.Value, detail: kind })),
  ];
}

function candidatesAt(snapshot: Snapshot, cursor: Cursor): CompletionItem[] {
  const { module } = snapshot;
  switch (cursor.sigil) {
    case "%":
      return labelItems(snapshot, cursor) ?? valueAndTypeItems(snapshot, cursor);
    case "@":
      return [...globalItems(snapshot, cursor), ...intrinsicItems(snapshot, cursor)];
    case "!":
      return metadataItems(snapshot, cursor);
    case "$":
      return module.comdats.map(({ name }) => ({ label: spell("comdat", name), kind: CompletionItemKind.Module }));
    case "#":
      if (cursor.scope && cursor.startsLine) return recordItems(snapshot);
      return module.attributeGroups.map((group) => ({
        label: `#${group.id}`,
        kind: CompletionItemKind.Value,
        detail: excerpt(snapshot, group),
      }));
  }
  const words = onlyWordsAt(snapshot, cursor);
  if (words) return keywordItems(snapshot, words);
  return labelItems(snapshot, cursor) ?? [...keywordItems(snapshot), ...valueAndTypeItems(snapshot, cursor)];
}

/** Whether the typed characters come in the label in their order, which is the least that any editor's filter asks. */
function matches(label: string, typed: string): boolean {
  const text = label.toLowerCase();
  let next = 0;
  return [...typed.toLowerCase()].every((character) => (next = text.indexOf(character, next) + 1) > 0);
}

export function completions(snapshot: Snapshot, position: Position): CompletionList {
  const cursor = cursorAt(snapshot, snapshot.offsetAt(position));
  // The dot of a number asks for nothing.
  if (!cursor || /^[-\d.]/.test(cursor.typed)) return { isIncomplete: false, items: [] };
  const byLabel = new Map<string, CompletionItem>();
  for (const item of candidatesAt(snapshot, cursor)) {
    if (matches(item.label, cursor.typed) && !byLabel.has(item.label)) byLabel.set(item.label, item);
  }
  const found = [...byLabel.values()];
  const isExact = ({ label }: CompletionItem): boolean => label.startsWith(cursor.typed);
  const range = snapshot.rangeOf(cursor);
  const items = [...found.filter(isExact), ...found.filter((item) => !isExact(item))]
    .slice(0, mostItems)
    .map((item) => ({ ...item, textEdit: { range, newText: item.label } }));
  // More typing can bring other items: those past the limit, those of a target, and those that a sigil calls for.
  return { isIncomplete: found.length > mostItems || cursor.sigil === "@" || cursor.typed === "", items };
}
