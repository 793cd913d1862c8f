// A small client of the built server, for tests and the benchmark.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import {
  createProtocolConnection,
  type ClientCapabilities,
  type InitializeParams,
  type InitializeResult,
  type ProtocolConnection,
  type PublishDiagnosticsParams,
  type Range,
  type ShowMessageParams,
} from "vscode-languageserver/node";

export const literalActions: ClientCapabilities = {
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } } },
};

export const modernCapabilities: ClientCapabilities = {
  workspace: { workspaceEdit: { documentChanges: true } },
  textDocument: {
    publishDiagnostics: { relatedInformation: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: {
      ...literalActions.textDocument!.codeAction,
      isPreferredSupport: true,
      dataSupport: true,
      resolveSupport: { properties: ["edit"] },
    },
    hover: { contentFormat: ["markdown", "plaintext"] },
    rename: { prepareSupport: true },
  },
};

export class Editor {
  readonly server: ChildProcessWithoutNullStreams;
  readonly connection: ProtocolConnection;
  readonly messages: string[] = [];
  /** The lines of its log. */
  readonly log: string[] = [];
  private readonly published = new EventEmitter();
  private readonly versions = new Map<string, number>();

  /** @param args those of Node */
  constructor(args: readonly string[], cwd?: string) {
    this.server = spawn(process.execPath, args, { cwd });
    this.server.stderr.pipe(process.stderr);
    this.connection = createProtocolConnection(this.server.stdout, this.server.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) => {
      this.published.emit(params.uri, params);
    });
    this.connection.onNotification("window/showMessage", ({ message }: ShowMessageParams) => {
      this.messages.push(message);
    });
    this.connection.onNotification("window/logMessage", ({ message }: ShowMessageParams) => {
      this.log.push(message);
    });
    this.connection.listen();
  }

  async initialize(params: Partial<InitializeParams> = {}): Promise<InitializeResult> {
    const whole = { processId: process.pid, rootUri: null, capabilities: literalActions, ...params };
    const result = await this.connection.sendRequest<InitializeResult>("initialize", whole);
    await this.connection.sendNotification("initialized", {});
    return result;
  }

  /** Passes over those of an earlier text. */
  async nextDiagnostics(uri: string): Promise<PublishDiagnosticsParams> {
    for await (const [params] of on(this.published, uri) as AsyncIterable<[PublishDiagnosticsParams]>) {
      if (params.version === this.versions.get(uri)) return params;
    }
    throw new Error("no diagnostics came");
  }

  /** Gives the first diagnostics of the document. */
  open(uri: string, text: string): Promise<PublishDiagnosticsParams> {
    this.versions.set(uri, 1);
    const textDocument = { uri, languageId: "llvm", version: 1, text };
    void this.connection.sendNotification("textDocument/didOpen", { textDocument });
    return this.nextDiagnostics(uri);
  }

  /** Replaces a range, or else the whole text. */
  edit(uri: string, text: string, range?: Range): void {
    const version = this.versions.get(uri)! + 1;
    this.versions.set(uri, version);
    const contentChanges = [range ? { range, text } : { text }];
    void this.connection.sendNotification("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
  }

  /** @param method without `textDocument/` */
  ask<Result>(method: string, uri: string, params: object = {}): Promise<Result> {
    return this.connection.sendRequest<Result>(`textDocument/${method}`, { textDocument: { uri }, ...params });
  }

  execute<Result>(command: string, ...args: unknown[]): Promise<Result> {
    return this.connection.sendRequest<Result>("workspace/executeCommand", { command, arguments: args });
  }

  /** Gives the server's exit code. */
  async quit(): Promise<number | null> {
    if (this.server.exitCode !== null) return this.server.exitCode;
    const exited = once(this.server, "exit") as Promise<[number | null]>;
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    const [code] = await exited;
    this.connection.dispose();
    return code;
  }
}
