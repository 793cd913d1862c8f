// Completions in metadata: attachments, nodes, the fields of debug info and their words.
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import { isKnownKind, schemaOf } from "../../../rules/debug-info/helpers/schema.js";
import type { FieldType } from "../../llvm/debug/debug-fields.js";
import { nodeKinds } from "../../llvm/debug/debug-nodes.js";
import { expressionOperations } from "../../llvm/debug/debug-operations.js";
import { inRange } from "../../llvm/version.js";
import { kindOf, Token } from "../../syntax/lex/vocabulary.js";
import type { Snapshot } from "../snapshot.js";
import type { Statement } from "./statement.js";

const openParenthesis = kindOf("(");

/** Besides `!dbg`, and those that the file uses. */
const attachmentsByOpcode: ReadonlyMap<string, readonly string[]> = new Map([
  ["load", ["tbaa", "range", "nonnull", "noundef", "align", "invariant.load", "alias.scope", "noalias", "nontemporal"]],
  ["store", ["tbaa", "alias.scope", "noalias", "nontemporal"]],
  ["br", ["llvm.loop", "prof", "unpredictable"]],
  ["switch", ["prof", "unpredictable"]],
  ["call", ["range", "callees", "prof", "srcloc"]],
]);
const namedLists = ["!llvm.module.flags", "!llvm.dbg.cu", "!llvm.ident"];

export function namedListItems(): CompletionItem[] {
  return namedLists.map((label) => ({ label, kind: CompletionItemKind.Property }));
}

export function attachmentItems({ tokens }: Snapshot, { opening, cursor }: Statement): CompletionItem[] {
  const names = new Set(["dbg", ...(attachmentsByOpcode.get(opening) ?? [])].map((name) => `!${name}`));
  for (let token = 0; token < tokens.length; token++) {
    const isAttachment = tokens.kind(token) === Token.MetadataName && tokens.kind(token + 1) === Token.MetadataId;
    if (isAttachment && tokens.start(token) !== cursor.start) names.add(tokens.written(token));
  }
  return [...names].map((label) => ({ label, kind: CompletionItemKind.Property }));
}

/** @param fitting the kinds of node that can stand there, if not all can */
export function nodeItems(snapshot: Snapshot, statement: Statement, fitting?: ReadonlySet<string>): CompletionItem[] {
  const { module, tokens } = snapshot;
  const { previous, scope } = statement.cursor;
  const isLocation = scope && tokens.kind(previous) === Token.MetadataName && tokens.written(previous) === "!dbg";
  const kinds = isLocation ? new Set(["DILocation"]) : fitting;
  const fits = (kind: string): boolean => kinds?.has(kind) ?? true;
  const numbered = statement.expects(Token.MetadataId) || !statement.expected ? module.nodes : [];
  return [
    ...numbered
      .filter(({ kind }) => fits(kind))
      .map(({ id, kind }) => ({ label: `!${id}`, kind: CompletionItemKind.Value, detail: kind })),
    ...[...nodeKinds]
      .filter((kind) => fits(kind) && isKnownKind(kind, module.version))
      .map((kind) => ({ label: `!${kind}`, kind: CompletionItemKind.Class })),
  ];
}

function wordItem(label: string): CompletionItem {
  return { label, kind: CompletionItemKind.Enum };
}

function fieldValueItems(snapshot: Snapshot, statement: Statement, type: FieldType): CompletionItem[] {
  const words = [...(type.words?.words ?? [])].filter(([, { versions }]) => inRange(snapshot.module.version, versions));
  return [
    ...words.map(([word]) => wordItem(word)),
    ...(type.metadata ? nodeItems(snapshot, statement, type.referent?.kinds) : []),
    ...(type.metadata === "nullable" ? [wordItem("null")] : []),
  ];
}

/** Undefined unless the cursor is between the parentheses of a node such as `!DIFile(...)`. */
export function itemsInNode(snapshot: Snapshot, statement: Statement): CompletionItem[] | undefined {
  const { tokens, module } = snapshot;
  const { level, cursor } = statement;
  const { opener, parts } = level;
  if (tokens.kind(opener) !== openParenthesis || tokens.kind(opener - 1) !== Token.MetadataName) return undefined;
  const kind = tokens.name(opener - 1).text;
  if (kind === "DIExpression") return [...expressionOperations.keys()].map(wordItem);
  const schema = schemaOf(kind, module.version);
  if (!schema) return undefined;
  const labelAt = (token: number): string => (tokens.kind(token) === Token.Label ? tokens.name(token).text : "");
  if (parts.at(-1)! <= cursor.previous) {
    const field = schema.fields.get(labelAt(parts.at(-1)!));
    return field ? fieldValueItems(snapshot, statement, field.type) : [];
  }
  const written = new Set(parts.slice(0, -1).map(labelAt));
  const lineEnd = snapshot.lineAt(cursor.end).end;
  for (let token = snapshot.tokenBefore(cursor.end) + 1; token <= snapshot.tokenBefore(lineEnd); token++) {
    written.add(labelAt(token));
  }
  const missing = schema.inOrder.filter(({ name }) => !written.has(name));
  return [...missing.filter(({ bit }) => bit & schema.essential), ...missing].map(({ name, type }) => ({
    label: `${name}:`,
    kind: CompletionItemKind.Field,
    detail: type.words?.description ?? type.referent?.description,
  }));
}
