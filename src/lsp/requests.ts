// The requests that the server answers, and how it announces them.
import {
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type CancellationToken,
  type Connection,
  type Location,
  type Range,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
import { LimitError } from "../source/limits.js";
import { codeActionKinds, codeActions, withFixAllEdit, type FixAllData } from "./checking/code-actions.js";
import type { Client } from "./client.js";
import { completions, triggerCharacters } from "./completion/completion.js";
import { foldingRanges } from "./features/folding.js";
import { inlayHints } from "./features/inlay-hints.js";
import { definitions, highlights, references } from "./features/navigation.js";
import { flatten, outline } from "./features/outline.js";
import { largestColouredWhole, legend, semanticTokens } from "./features/semantic-tokens.js";
import { hover } from "./hover/hover.js";
import { prepareRename, Refusal, rename } from "./names/rename.js";
import type { OpenFile } from "./open-file.js";

export const capabilities: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  codeActionProvider: { codeActionKinds, resolveProvider: true },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  hoverProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend, full: true, range: true },
  completionProvider: { triggerCharacters },
  inlayHintProvider: true,
};

function locate({ document: { uri } }: OpenFile, ranges: readonly Range[]): Location[] {
  return ranges.map((range) => ({ uri, range }));
}

export function answerRequests(connection: Connection, client: Client, files: ReadonlyMap<string, OpenFile>): void {
  /** There is no answer for a file that is not open, or is past a limit, which its diagnostics say. */
  function onFile<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (file: OpenFile, params: Params) => Result | undefined,
  ): (params: Params, token: CancellationToken) => Result | null {
    return (params, token) => {
      // In a large file requests pile up during typing, and the client withdraws all but the last.
      if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled");
      const file = files.get(params.textDocument.uri);
      try {
        return (file && answer(file, params)) ?? null;
      } catch (error) {
        if (error instanceof LimitError) return null;
        throw error instanceof Refusal ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
      }
    };
  }

  connection.onCodeAction(onFile((file, params) => codeActions(client, file, params)));
  connection.onCodeActionResolve((action) => {
    const file = files.get((action.data as FixAllData | undefined)?.uri ?? "");
    return file && !action.edit ? withFixAllEdit(client, file, action) : action;
  });
  connection.onDefinition(onFile((file, { position }) => locate(file, definitions(file.snapshot, position))));
  connection.onReferences(
    onFile((file, { position, context }) =>
      locate(file, references(file.snapshot, position, context.includeDeclaration)),
    ),
  );
  connection.onDocumentHighlight(onFile(({ snapshot }, { position }) => highlights(snapshot, position)));
  connection.onPrepareRename(onFile(({ snapshot }, { position }) => prepareRename(snapshot, position)));
  connection.onRenameRequest(
    onFile(({ snapshot, document }, { position, newName }) =>
      client.workspaceEdit(document, rename(snapshot, position, newName)),
    ),
  );
  connection.onHover(onFile(({ snapshot }, { position }) => hover(snapshot, position)));
  connection.onCompletion(onFile(({ snapshot }, { position }) => completions(snapshot, position)));
  connection.onDocumentSymbol(
    onFile(({ snapshot, document }) =>
      client.takesOutlineTree ? outline(snapshot) : flatten(document.uri, outline(snapshot)),
    ),
  );
  connection.onFoldingRanges(onFile(({ snapshot }) => foldingRanges(snapshot).slice(0, client.foldLimit)));
  const { inlayHint, semanticTokens: tokens } = connection.languages;
  inlayHint.on(onFile(({ snapshot }, { range }) => inlayHints(snapshot, range)));
  tokens.onRange(onFile(({ snapshot }, { range }) => semanticTokens(snapshot, range)));
  tokens.on(
    onFile((file) =>
      file.document.getText().length > largestColouredWhole ? undefined : semanticTokens(file.snapshot),
    ),
  );
}
