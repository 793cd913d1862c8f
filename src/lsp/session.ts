import { MessageType, type Diagnostic as Published, type MessageConnection } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { describeFault } from "./checking/diagnostics.js";
import type { Client } from "./client/client.js";
import type { ClientSettings } from "./client/settings.js";
import type { ConfigurationFault, Host } from "./host.js";
import { Checkers } from "./work/checkers.js";

/** What all open files share, from `initialize` to `shutdown`. */
export class Session {
  readonly checkers: Checkers;
  private isClosed = false;
  private lastWarning: string | undefined = undefined;
  private readonly toldNotes = new Set<string>();

  constructor(
    private readonly connection: MessageConnection,
    readonly host: Host,
    readonly client: Client,
    public clientSettings: ClientSettings,
  ) {
    this.checkers = new Checkers(host.startWorker);
  }

  /** A write fails only if the client has gone, which the host sees too. */
  notify(method: string, params: object): void {
    if (!this.isClosed) this.connection.sendNotification(method, params).catch(() => undefined);
  }

  /** Gives undefined if the client refuses. */
  async request<Result>(method: string, ...params: [] | [object]): Promise<Result | undefined> {
    return this.isClosed ? undefined : this.connection.sendRequest<Result>(method, ...params).catch(() => undefined);
  }

  publish({ uri, version }: TextDocument, diagnostics: Published[]): void {
    this.notify("textDocument/publishDiagnostics", { uri, version, diagnostics });
  }

  show(type: MessageType, message: string): void {
    this.notify("window/showMessage", { type, message });
  }

  /** Many open files share one configuration, and one message is enough. */
  warn([fault]: readonly ConfigurationFault[]): void {
    const message = fault && `irsem cannot use its configuration: ${describeFault(fault)}`;
    if (message && message !== this.lastWarning) this.show(MessageType.Error, message);
    this.lastWarning = message;
  }

  /** Each note is told once. */
  inform(note: string): void {
    if (!this.toldNotes.has(note)) this.show(MessageType.Info, `irsem: ${note}`);
    this.toldNotes.add(note);
  }

  close(): void {
    this.isClosed = true;
    this.checkers.close();
  }
}
