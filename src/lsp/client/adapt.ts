// The features answer as for the most able client. These functions take away what a client has not declared.
import {
  CompletionItemKind,
  MarkupKind,
  SymbolKind,
  type CodeAction,
  type Command,
  type CompletionList,
  type DocumentSymbol,
  type Hover,
  type MarkupContent,
  type SymbolInformation,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { flatten } from "../features/outline.js";
import { toPlainText } from "../hover/markdown.js";
import type { Client } from "./client.js";
import { commands } from "./commands.js";

/** The first version of the protocol had the kinds up to these. */
const lastOldKind = { completion: CompletionItemKind.Reference, symbol: SymbolKind.Array };

const oldSymbolKinds: ReadonlyMap<SymbolKind, SymbolKind> = new Map([[SymbolKind.Struct, SymbolKind.Class]]);
const oldCompletionKinds: ReadonlyMap<CompletionItemKind, CompletionItemKind> = new Map([
  [CompletionItemKind.Struct, CompletionItemKind.Class],
]);

export function adaptHover(client: Client, hover: Hover): Hover {
  if (client.takesMarkdownHover) return hover;
  const value = toPlainText((hover.contents as MarkupContent).value);
  return { ...hover, contents: { kind: MarkupKind.PlainText, value } };
}

export function adaptCompletions(client: Client, list: CompletionList): CompletionList {
  const items = list.items.map(({ kind, documentation, ...item }) => ({
    ...item,
    kind:
      kind && kind > lastOldKind.completion && !client.takesAllCompletionKinds
        ? (oldCompletionKinds.get(kind) ?? CompletionItemKind.Value)
        : kind,
    documentation:
      typeof documentation === "object" && !client.takesMarkdownDocumentation
        ? toPlainText(documentation.value)
        : documentation,
  }));
  return { ...list, items };
}

function withOldKind({ kind, children, ...symbol }: DocumentSymbol): DocumentSymbol {
  const known = kind > lastOldKind.symbol ? (oldSymbolKinds.get(kind) ?? SymbolKind.Field) : kind;
  return { ...symbol, kind: known, children: children?.map(withOldKind) };
}

export function adaptOutline(
  client: Client,
  uri: string,
  outline: DocumentSymbol[],
): DocumentSymbol[] | SymbolInformation[] {
  const symbols = client.takesAllSymbolKinds ? outline : outline.map(withOldKind);
  return client.takesOutlineTree ? symbols : flatten(uri, symbols);
}

/** An edit for one version of a document. */
export interface EditRequest {
  readonly uri: string;
  readonly version: number;
  readonly label: string;
  readonly edit: WorkspaceEdit;
}

export function adaptActions(
  client: Client,
  { uri, version }: TextDocument,
  actions: CodeAction[],
): (CodeAction | Command)[] {
  if (client.takesActionLiterals) {
    return actions.map((action) => ({
      ...action,
      isPreferred: client.takesPreferredActions ? action.isPreferred : undefined,
      data: client.resolvesEdits ? (action.data as unknown) : undefined,
    }));
  }
  return actions.flatMap(({ title, edit }) => {
    if (!edit || !client.appliesEdits) return [];
    const request: EditRequest = { uri, version, label: title, edit };
    return { title, command: commands.applyEdit, arguments: [request] };
  });
}
