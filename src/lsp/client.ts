import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { InitializeParams, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";

/** Undefined for what is not a file on this machine. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** What the editor has said of itself. */
export class Client {
  readonly allowsPlugins: boolean;
  readonly takesRelatedPlaces: boolean;
  readonly takesOutlineTree: boolean;
  readonly resolvesEdits: boolean;
  readonly foldLimit: number | undefined;
  private readonly takesVersions: boolean;
  private readonly folders: readonly string[];

  constructor({ capabilities, initializationOptions, workspaceFolders, rootUri }: InitializeParams) {
    const { textDocument, workspace } = capabilities;
    this.allowsPlugins = (initializationOptions as { allowPlugins?: unknown } | undefined)?.allowPlugins === true;
    this.takesRelatedPlaces = textDocument?.publishDiagnostics?.relatedInformation ?? false;
    this.takesOutlineTree = textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ?? false;
    this.resolvesEdits = textDocument?.codeAction?.resolveSupport?.properties.includes("edit") ?? false;
    this.foldLimit = textDocument?.foldingRange?.rangeLimit;
    this.takesVersions = workspace?.workspaceEdit?.documentChanges ?? false;
    const uris = [...(workspaceFolders ?? []).map(({ uri }) => uri), rootUri ?? ""];
    this.folders = uris.flatMap((uri) => pathOf(uri) ?? []);
  }

  workspaceOf(path: string | undefined): string {
    return this.folders.find((folder) => path?.startsWith(join(folder, "/"))) ?? this.folders[0] ?? process.cwd();
  }

  /** With the version where the client takes one, so that it refuses edits for a text that has changed since. */
  workspaceEdit({ uri, version }: TextDocument, edits: TextEdit[]): WorkspaceEdit {
    if (!this.takesVersions) return { changes: { [uri]: edits } };
    return { documentChanges: [{ textDocument: { uri, version }, edits }] };
  }
}
