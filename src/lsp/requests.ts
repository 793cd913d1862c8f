// The messages that the server takes between `initialize` and `shutdown`, and how it announces them.
import {
  ErrorCodes,
  LSPErrorCodes,
  Position,
  PositionEncodingKind,
  Range,
  ResponseError,
  TextDocumentSyncKind,
  type CodeAction,
  type CodeActionParams,
  type ExecuteCommandParams,
  type Location,
  type ReferenceParams,
  type RenameParams,
  type ServerCapabilities,
} from "vscode-languageserver";
import { codeActionKinds, codeActions, withFixAllEdit, type FixAllData } from "./checking/code-actions.js";
import { adaptActions, adaptCompletions, adaptHover, adaptOutline, type EditRequest } from "./client/adapt.js";
import type { Client } from "./client/client.js";
import { commands } from "./client/commands.js";
import { triggerCharacters } from "./completion/completion.js";
import { largestColouredWhole, legend } from "./features/semantic-tokens.js";
import type { OpenFile } from "./open-file.js";
import { Runner } from "./running/runner.js";
import type { Session } from "./session.js";
import type { Workspace } from "./workspace.js";

export function capabilitiesFor(client: Client): ServerCapabilities {
  return {
    // Every client has to know it.
    positionEncoding: PositionEncodingKind.UTF16,
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    codeActionProvider: client.takesActionLiterals ? { codeActionKinds, resolveProvider: true } : true,
    codeLensProvider: {},
    executeCommandProvider: { commands: Object.values(commands) },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.preparesRename ? { prepareProvider: true } : true,
    hoverProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    semanticTokensProvider: { legend, full: true, range: true },
    completionProvider: { triggerCharacters },
    inlayHintProvider: true,
  };
}

export type Handler = (params: never, cancelled: AbortSignal) => unknown;

export interface Handlers {
  readonly requests: ReadonlyMap<string, Handler>;
  readonly notifications: ReadonlyMap<string, (params: never) => void>;
}

/** All that a request on a document can hold. Each reads only its own parts. */
type FileParams = CodeActionParams & ReferenceParams & RenameParams;
type FileHandler = (file: OpenFile, params: FileParams) => Promise<unknown> | undefined;

function invalid(message: string): never {
  throw new ResponseError(ErrorCodes.InvalidParams, message);
}

function at({ position }: FileParams): Position {
  return Position.is(position) ? position : invalid("the request has no position");
}

function within({ range }: FileParams): Range {
  return Range.is(range) ? range : invalid("the request has no range");
}

function editable(file: OpenFile): OpenFile {
  if (!file.isReadOnly) return file;
  throw new ResponseError(LSPErrorCodes.RequestFailed, "this is an old version of the file, which cannot be changed");
}

function locate({ document: { uri } }: OpenFile, ranges: readonly Range[] | undefined): Location[] | undefined {
  return ranges?.map((range) => ({ uri, range }));
}

function fileHandlers(client: Client, runner: Runner): Record<string, FileHandler> {
  return {
    async codeAction(file, params) {
      const [range, { version }] = [within(params), file.document];
      const runs = params.context?.only ? [] : await runner.actions(file, range);
      const fixes = await codeActions(client, file, params);
      return version === file.document.version ? [...adaptActions(client, file.document, fixes), ...runs] : [];
    },
    codeLens: (file) => runner.lenses(file),
    definition: async (file, params) => locate(file, await file.ask("definitions", at(params))),
    references: async (file, params) =>
      locate(file, await file.ask("references", at(params), params.context?.includeDeclaration === true)),
    documentHighlight: (file, params) => file.ask("highlights", at(params)),
    prepareRename: (file, params) => editable(file).ask("prepareRename", at(params)),
    async rename(file, params) {
      const newName = typeof params.newName === "string" ? params.newName : invalid("the request has no new name");
      const edits = await editable(file).ask("rename", at(params), newName);
      return edits && client.workspaceEdit(file.document, edits);
    },
    hover: (file, params) => file.ask("hover", at(params)).then((hover) => hover && adaptHover(client, hover)),
    completion: (file, params) =>
      file.ask("completions", at(params)).then((list) => list && adaptCompletions(client, list)),
    documentSymbol: (file) =>
      file.ask("outline").then((outline) => outline && adaptOutline(client, file.document.uri, outline)),
    foldingRange: async (file) => (await file.ask("foldingRanges"))?.slice(0, client.foldLimit),
    async inlayHint(file, params) {
      const hints = await file.ask("inlayHints", within(params));
      return file.isReadOnly ? hints?.map((hint) => ({ ...hint, textEdits: undefined })) : hints;
    },
    "semanticTokens/range": (file, params) => file.ask("semanticTokens", within(params)),
    "semanticTokens/full": (file) =>
      file.document.getText().length > largestColouredWhole ? undefined : file.ask("semanticTokens"),
  };
}

export function handlersFor(session: Session, workspace: Workspace): Handlers {
  const { client } = session;
  const { files } = workspace;
  const runner = new Runner(session);
  const fileAt = (uri: unknown): OpenFile => files.get(uri as string) ?? invalid("the command names no open document");

  function executeCommand({ command, arguments: args }: ExecuteCommandParams, cancelled: AbortSignal): unknown {
    const [first, second] = (args ?? []) as unknown[];
    if (command === commands.run) return runner.run(fileAt(first), second, cancelled);
    if (command === commands.stop) return runner.stop(fileAt(first));
    if (command !== commands.applyEdit) return invalid(`there is no command \`${command}\``);
    const { uri, version, label, edit } = (first ?? {}) as EditRequest;
    if (fileAt(uri).document.version !== version) {
      throw new ResponseError(LSPErrorCodes.ContentModified, "the text has changed since the fix was offered");
    }
    return session.request("workspace/applyEdit", { label, edit }).then(() => null);
  }

  function resolveAction(action: CodeAction): unknown {
    const file = files.get((action.data as FixAllData | undefined)?.uri ?? "");
    return file && !action.edit ? withFixAllEdit(client, file, action) : action;
  }

  const requests = new Map<string, Handler>([
    ["workspace/executeCommand", executeCommand],
    ["codeAction/resolve", resolveAction],
  ]);
  for (const [name, handle] of Object.entries(fileHandlers(client, runner))) {
    // There is no answer for a file that is not open.
    requests.set(`textDocument/${name}`, (params: FileParams) => {
      const file = files.get(params.textDocument?.uri ?? invalid("the request names no document"));
      return file && handle(file, params);
    });
  }
  const notifications = new Map<string, (params: never) => void>([
    ["textDocument/didOpen", (params): void => workspace.opened(params)],
    ["textDocument/didChange", (params): void => workspace.changed(params)],
    ["textDocument/didClose", (params): void => workspace.closed(params)],
    ["workspace/didChangeConfiguration", (params): void => workspace.settingsChanged(params)],
    ["workspace/didChangeWatchedFiles", (): void => workspace.followConfigurations()],
    ["window/workDoneProgress/cancel", ({ token }: { token: unknown }): void => runner.stopProgress(token)],
  ]);
  return { requests, notifications };
}
