// The server's life cycle. Nothing in this folder needs Node, so it also runs in a browser.
import {
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type CancellationToken,
  type InitializeParams,
  type InitializeResult,
  type MessageConnection,
} from "vscode-languageserver";
import { isRecord } from "../engine/settings/setting-faults.js";
import { packageVersion } from "../generated/manifest.js";
import { Client } from "./client/client.js";
import { readClientSettings } from "./client/settings.js";
import type { Host } from "./host.js";
import type { OpenFile } from "./open-file.js";
import { capabilitiesFor, handlersFor, type Handler, type Handlers } from "./requests.js";
import { Session } from "./session.js";
import { Workspace } from "./workspace.js";

/** A request that is withdrawn is answered at once, whatever it waits for. */
function unlessCancelled(handle: Handler, params: unknown, token: CancellationToken): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const cancelled = new AbortController();
    const cancel = (): void => {
      reject(new ResponseError(LSPErrorCodes.RequestCancelled, "the request was cancelled"));
      cancelled.abort();
    };
    if (token.isCancellationRequested) return cancel();
    token.onCancellationRequested(cancel);
    Promise.resolve(handle(params as never, cancelled.signal)).then(resolve, reject);
  });
}

class Server implements Served {
  private open: { readonly session: Session; readonly workspace: Workspace; readonly handlers: Handlers } | undefined;
  private isShutDown = false;

  constructor(
    private readonly connection: MessageConnection,
    private readonly host: Host,
  ) {}

  fileOf(uri: string): OpenFile | undefined {
    return this.open?.workspace.files.get(uri);
  }

  request(method: string, params: unknown, token: CancellationToken): unknown {
    const { open } = this;
    if (this.isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "the server has been shut down");
    if (method === "initialize") return this.initialize(params);
    if (!open) throw new ResponseError(ErrorCodes.ServerNotInitialized, "the first request has to be `initialize`");
    if (method === "shutdown") {
      this.isShutDown = true;
      return open.workspace.close();
    }
    const handle = open.handlers.requests.get(method);
    if (!handle) throw new ResponseError(ErrorCodes.MethodNotFound, `there is no request \`${method}\``);
    return unlessCancelled(handle, params ?? {}, token);
  }

  notification(method: string, params: unknown): void {
    if (method === "exit") return this.exit();
    if (!this.open || this.isShutDown) return;
    try {
      this.open.handlers.notifications.get(method)?.(params as never);
    } catch (error) {
      const message = `cannot follow \`${method}\`: ${(error as Error).message}`;
      this.open.session.notify("window/logMessage", { type: MessageType.Error, message });
    }
  }

  private initialize(given: unknown): InitializeResult {
    if (this.open) throw new ResponseError(ErrorCodes.InvalidRequest, "the server has been initialized already");
    if (!isRecord(given)) throw new ResponseError(ErrorCodes.InvalidParams, "`initialize` takes an object");
    const params = { ...given, capabilities: given.capabilities ?? {} } as InitializeParams;
    const client = new Client(params);
    const session = new Session(this.connection, this.host, client, readClientSettings(params.initializationOptions));
    const workspace = new Workspace(session);
    this.open = { session, workspace, handlers: handlersFor(session, workspace) };
    if (typeof params.processId === "number") this.host.watchClient?.(params.processId, () => this.exit());
    return { capabilities: capabilitiesFor(client), serverInfo: { name: "irsem", version: packageVersion } };
  }

  private exit(): void {
    this.open?.workspace.close();
    this.host.exit?.(this.isShutDown ? 0 : 1);
  }
}

export interface Served {
  fileOf(uri: string): OpenFile | undefined;
}

/** Speaks the protocol on a connection that does not listen yet. The caller may add handlers for requests of its own. */
export function serve(connection: MessageConnection, host: Host): Served {
  const server = new Server(connection, host);
  connection.onRequest((method, params, token) => server.request(method, params, token));
  connection.onNotification((method, params) => server.notification(method, params));
  connection.listen();
  return server;
}
