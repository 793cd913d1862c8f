import { CompletionItemKind, type CompletionItem, type CompletionList, type Position } from "vscode-languageserver";
import { Token } from "../../syntax/lex/vocabulary.js";
import { excerpt } from "../hover/markdown.js";
import { expectsValueAfter } from "../names/locals.js";
import { spell } from "../names/spelling.js";
import type { Snapshot } from "../snapshot.js";
import { cursorAt, type Cursor } from "./cursor.js";
import { openingWords, wordsAt } from "./keywords.js";
import { labelItems } from "./locals.js";
import { attachmentItems, itemsInNode, namedListItems, nodeItems } from "./metadata.js";
import { Statement } from "./statement.js";
import { typeItems } from "./types.js";
import { globalItems, valueItems } from "./values.js";
import { intrinsicItems, keywordItems, recordItems } from "./words.js";

export const triggerCharacters = ["%", "@", "!", "#", "$", "."];

const mostItems = 1000;

type Source = (snapshot: Snapshot, statement: Statement) => CompletionItem[];

function groupItems(snapshot: Snapshot): CompletionItem[] {
  return snapshot.module.attributeGroups.map((group) => ({
    label: `#${group.id}`,
    kind: CompletionItemKind.Value,
    detail: excerpt(snapshot, group),
  }));
}

function comdatItems({ module }: Snapshot): CompletionItem[] {
  return module.comdats.map(({ name }) => ({ label: spell("comdat", name), kind: CompletionItemKind.Module }));
}

/** After a fault in the statement the grammar has no answer, and the last token or the sigil has to do. */
function guessedItems(snapshot: Snapshot, statement: Statement): CompletionItem[] {
  const { previous, sigil } = statement.cursor;
  if (sigil === "!") return [...attachmentItems(snapshot, statement), ...nodeItems(snapshot, statement)];
  if (sigil === "#") return groupItems(snapshot);
  if (sigil === "$") return comdatItems(snapshot);
  const values = valueItems(snapshot, statement);
  return expectsValueAfter(snapshot.tokens, previous) ? values : [...typeItems(snapshot, statement), ...values];
}

/** The likeliest first. */
function candidatesAt(snapshot: Snapshot, cursor: Cursor): CompletionItem[] {
  const statement = new Statement(snapshot, cursor);
  if (statement.isOver) {
    const others = cursor.scope ? recordItems(snapshot) : cursor.sigil === "!" ? namedListItems() : [];
    return [...keywordItems(snapshot, openingWords(statement)), ...others];
  }
  const only = labelItems(snapshot, cursor) ?? itemsInNode(snapshot, statement);
  if (only) return only;
  if (!statement.expected) return guessedItems(snapshot, statement);
  const where = (kind: Token, items: Source): CompletionItem[] =>
    statement.expects(kind) ? items(snapshot, statement) : [];
  const takesNode = statement.expects("!");
  const takesValue = statement.expects(Token.ConstantWord);
  const isDeclared = statement.opening === "declare" && cursor.sigil === "@";
  const names = (): CompletionItem[] =>
    isDeclared ? intrinsicItems(snapshot, cursor) : globalItems(snapshot, statement, () => true);
  const words = wordsAt(snapshot, statement);
  return [
    // After the type of an `alloca`, an alignment is likelier than a count.
    ...keywordItems(snapshot, statement.opening === "alloca" && words.includes("align") ? ["align"] : []),
    ...where(Token.ConstantWord, valueItems),
    ...(takesValue || statement.opening === "define" ? [] : where(Token.Global, names)),
    ...(takesNode ? nodeItems(snapshot, statement) : []),
    ...where(Token.IntegerType, typeItems),
    ...(statement.opening === "attributes" ? [] : where(Token.GroupId, groupItems)),
    ...where(Token.Comdat, comdatItems),
    ...keywordItems(snapshot, words),
    ...(takesNode ? [] : where(Token.MetadataName, attachmentItems)),
  ];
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
  const isExact = ({ label }: CompletionItem): boolean =>
    (cursor.sigil ? label : label.replace(/^[%@!#$]/, "")).startsWith(cursor.typed);
  const range = snapshot.rangeOf(cursor);
  const items = [...found.filter(isExact), ...found.filter((item) => !isExact(item))]
    .slice(0, mostItems)
    .map((item, rank) => ({
      ...item,
      sortText: String(rank).padStart(4, "0"),
      textEdit: { range, newText: item.label },
    }));
  // More typing can bring other items: those past the limit, those of a target, and those that a sigil calls for.
  return { isIncomplete: found.length > mostItems || cursor.sigil === "@" || cursor.typed === "", items };
}
