// The VS Code extension: it starts the server that is packed beside it, and brings up its log for a run.
import { workspace, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { commands } from "../../src/lsp/client/commands.js";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath("lsp.cjs"), transport: TransportKind.stdio };
  const started: LanguageClient = (client = new LanguageClient("irsem", "irsem", server, {
    documentSelector: [{ language: "llvm" }],
    // Asked at every start. A plugin is code from the workspace, which must not run until the user trusts that.
    initializationOptions: () => ({ allowPlugins: workspace.isTrusted }),
    middleware: {
      executeCommand(command, args, next): unknown {
        // A program's output goes to the server's log.
        if (command === commands.run) started.outputChannel.show(true);
        return next(command, args);
      },
    },
  }));
  context.subscriptions.push(workspace.onDidGrantWorkspaceTrust(() => started.restart()));
  await started.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
