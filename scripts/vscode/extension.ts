// The VS Code extension: it starts the server that is packed beside it, and does nothing else.
import { workspace, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath("lsp.cjs"), transport: TransportKind.stdio };
  const started = (client = new LanguageClient("irsem", "irsem", server, {
    documentSelector: [{ language: "llvm" }],
    // Asked at every start. A plugin is code from the workspace, which must not run until the user trusts that.
    initializationOptions: () => ({ allowPlugins: workspace.isTrusted }),
  }));
  context.subscriptions.push(workspace.onDidGrantWorkspaceTrust(() => started.restart()));
  await started.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
