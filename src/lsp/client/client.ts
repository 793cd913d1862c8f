import {
  DiagnosticTag,
  MarkupKind,
  type InitializeParams,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { isRecord } from "../../engine/settings/setting-faults.js";

export const debounceMs = 150;

function prefersMarkdown(formats: readonly MarkupKind[] | undefined): boolean {
  return formats?.find((format) => MarkupKind.is(format)) === MarkupKind.Markdown;
}

/** What the editor has said of itself. What it has not declared, it is not sent. */
export class Client {
  /** The URIs of the workspace's folders. */
  readonly folders: readonly string[];
  readonly allowsPlugins: boolean;
  /** How long typing has to pause before a check starts. */
  readonly debounceMs: number;
  readonly wantsFindingsAsData: boolean;
  readonly wantsOutputStreamed: boolean;
  readonly takesRelatedPlaces: boolean;
  readonly fadesUnused: boolean;
  readonly takesMarkdownHover: boolean;
  readonly takesMarkdownDocumentation: boolean;
  /** A client that lists any kinds promises to cope with all. */
  readonly takesAllCompletionKinds: boolean;
  readonly takesAllSymbolKinds: boolean;
  readonly takesOutlineTree: boolean;
  readonly takesActionLiterals: boolean;
  readonly takesPreferredActions: boolean;
  readonly resolvesEdits: boolean;
  readonly appliesEdits: boolean;
  readonly preparesRename: boolean;
  readonly refreshesLenses: boolean;
  readonly showsProgress: boolean;
  readonly foldLimit: number | undefined;
  private readonly takesVersions: boolean;

  constructor({ capabilities, initializationOptions, workspaceFolders, rootUri }: InitializeParams) {
    const { textDocument, workspace, window } = capabilities;
    const { publishDiagnostics, completion, documentSymbol, codeAction, hover, rename } = textDocument ?? {};
    const options = isRecord(initializationOptions) ? initializationOptions : {};
    this.folders = [...(workspaceFolders ?? []).map(({ uri }) => uri), ...(rootUri ? [rootUri] : [])];
    this.allowsPlugins = options.allowPlugins === true;
    this.debounceMs = typeof options.debounceMs === "number" ? options.debounceMs : debounceMs;
    this.wantsFindingsAsData = options.findingsAsData === true;
    this.wantsOutputStreamed = options.streamsOutput === true;
    this.takesRelatedPlaces = publishDiagnostics?.relatedInformation === true;
    this.fadesUnused = publishDiagnostics?.tagSupport?.valueSet?.includes(DiagnosticTag.Unnecessary) === true;
    this.takesMarkdownHover = prefersMarkdown(hover?.contentFormat);
    this.takesMarkdownDocumentation = prefersMarkdown(completion?.completionItem?.documentationFormat);
    this.takesAllCompletionKinds = Array.isArray(completion?.completionItemKind?.valueSet);
    this.takesAllSymbolKinds = Array.isArray(documentSymbol?.symbolKind?.valueSet);
    this.takesOutlineTree = documentSymbol?.hierarchicalDocumentSymbolSupport === true;
    this.takesActionLiterals = Boolean(codeAction?.codeActionLiteralSupport);
    this.takesPreferredActions = codeAction?.isPreferredSupport === true;
    const resolves = codeAction?.dataSupport === true && codeAction.resolveSupport?.properties?.includes("edit");
    this.resolvesEdits = this.takesActionLiterals && resolves === true;
    this.appliesEdits = workspace?.applyEdit === true;
    this.preparesRename = rename?.prepareSupport === true;
    this.refreshesLenses = workspace?.codeLens?.refreshSupport === true;
    this.showsProgress = window?.workDoneProgress === true;
    this.foldLimit = textDocument?.foldingRange?.rangeLimit ?? undefined;
    this.takesVersions = workspace?.workspaceEdit?.documentChanges === true;
  }

  /** With the version where the client takes one, so that it refuses edits for a text that has changed since. */
  workspaceEdit({ uri, version }: TextDocument, edits: TextEdit[]): WorkspaceEdit {
    if (!this.takesVersions) return { changes: { [uri]: edits } };
    return { documentChanges: [{ textDocument: { uri, version }, edits }] };
  }
}
