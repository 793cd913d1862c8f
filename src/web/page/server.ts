// The page's side of the language server, which runs in a worker and is kept told of the editor's text.
import type { ViewUpdate } from "@codemirror/view";
import type {
  Diagnostic as Published,
  PublishDiagnosticsParams,
  TextDocumentContentChangeEvent,
  TextEdit,
  WorkspaceEdit,
} from "vscode-languageserver";
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createMessageConnection,
  type MessageConnection,
} from "vscode-jsonrpc/browser";
import type { Diagnostic } from "../../engine/diagnostic.js";
import type { Program } from "../documents/program.js";
import type { Thread } from "../threads.js";
import type { Editor } from "./editor/editor.js";
import { positionAt } from "./editor/revision.js";

export type Settings = Pick<Program, "llvmVersion" | "fragment">;

export interface Output {
  readonly stream: "stdout" | "stderr";
  readonly text: string;
}

export interface ServerEvents {
  /** They are always those of the editor's present text and settings. */
  diagnostics(published: readonly Published[]): void;
  output(output: Output): void;
  /** The worker has ended. The next edit starts another. */
  failure(reason: string): void;
}

export const uri = "untitled:main.ll";

const initialization = {
  processId: null,
  rootUri: null,
  capabilities: {
    textDocument: {
      publishDiagnostics: { versionSupport: true, dataSupport: true, relatedInformation: true },
      hover: { contentFormat: ["markdown"] },
      rename: { prepareSupport: true },
      codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "source.fixAll"] } } },
    },
  },
  initializationOptions: { findingsAsData: true, streamsOutput: true, debounceMs: 15 },
};

/** Far longer than the check of the largest text takes. A worker that is silent for so long has died or hangs. */
const patienceMs = 60_000;

/** Undefined for a notice about the file as a whole, which names no rule. */
export function findingOf({ code, data }: Published): Diagnostic | undefined {
  return code === undefined ? undefined : (data as Diagnostic | undefined);
}

export function editsOf(edit: WorkspaceEdit | undefined): TextEdit[] {
  return edit?.changes?.[uri] ?? [];
}

export class Server {
  settings: Settings = { fragment: false };
  private link: { readonly thread: Thread; readonly connection: MessageConnection } | undefined;
  /** Counts the changes of the text and of the settings. */
  private version = 0;
  private watchdog: number | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly events: ServerEvents,
  ) {
    editor.onUpdate((update) => update.docChanged && this.follow(update));
  }

  /** Has the editor's text checked afresh. */
  open(settings: Settings = this.settings): void {
    this.settings = { llvmVersion: settings.llvmVersion, fragment: settings.fragment };
    try {
      this.link ??= this.start();
    } catch (error) {
      // Later, since the caller goes on to say that the text is being checked.
      return queueMicrotask(() => this.fail((error as Error).message));
    }
    this.notify("textDocument/didClose", { textDocument: { uri } });
    this.notify("workspace/didChangeConfiguration", { settings: { irsem: this.settings } });
    const textDocument = { uri, languageId: "llvm", version: this.nextVersion(), text: this.editor.text };
    this.notify("textDocument/didOpen", { textDocument });
  }

  /** @throws Error with the server's reason, or if the worker ends */
  request<Answer>(method: string, params: object): Promise<Answer> {
    if (!this.link) this.open();
    return this.link?.connection.sendRequest<Answer>(method, params) ?? Promise.reject(new Error("there is no worker"));
  }

  /** Asks about the present text. Undefined if there is no answer, or the text changes meanwhile. @throws Error */
  async ask<Answer>(method: string, params: object): Promise<Answer | undefined> {
    const { version, link } = this;
    const isCurrent = (): boolean => version === this.version && link === this.link;
    try {
      const answer = await link?.connection.sendRequest<Answer | null>(method, { textDocument: { uri }, ...params });
      return isCurrent() ? (answer ?? undefined) : undefined;
    } catch (error) {
      if (isCurrent()) throw error;
      return undefined;
    }
  }

  private start(): NonNullable<Server["link"]> {
    const { thread, failure } = takeServerThread();
    void failure.then((reason) => this.link?.thread === thread && this.fail(reason));
    const port = thread as Worker;
    const connection = createMessageConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port));
    connection.onNotification(
      "textDocument/publishDiagnostics",
      ({ version, diagnostics }: PublishDiagnosticsParams) => {
        if (version !== this.version) return;
        this.stopWatchdog();
        this.events.diagnostics(diagnostics);
      },
    );
    connection.onNotification("irsem/output", (output: Output) => this.events.output(output));
    connection.listen();
    // The server takes messages in their order, so the first text need not wait for this answer.
    connection.sendRequest("initialize", initialization).catch(() => undefined);
    return { thread, connection };
  }

  private fail(reason: string): void {
    const { link } = this;
    this.link = undefined;
    this.stopWatchdog();
    link?.thread.terminate();
    link?.connection.dispose();
    this.events.failure(reason);
  }

  private notify(method: string, params: object): void {
    void this.link?.connection.sendNotification(method, params);
  }

  private stopWatchdog(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
  }

  private nextVersion(): number {
    // Counted from the last change: while one types in a long text, every check may be overtaken.
    this.stopWatchdog();
    this.watchdog = window.setTimeout(() => this.fail("it gave no answer for a minute"), patienceMs);
    return ++this.version;
  }

  private follow({ changes, startState: { doc } }: ViewUpdate): void {
    if (!this.link) return this.open();
    const contentChanges: TextDocumentContentChangeEvent[] = [];
    changes.iterChanges((from, to, _from, _to, inserted) => {
      const range = { start: positionAt(doc, from), end: positionAt(doc, to) };
      contentChanges.push({ range, text: inserted.sliceString(0, undefined, this.editor.lineEnd) });
    });
    // The server applies changes in turn, and takes time for each. From the end, none moves the next.
    this.notify("textDocument/didChange", {
      textDocument: { uri, version: this.nextVersion() },
      contentChanges: contentChanges.length > 8 ? [{ text: this.editor.text }] : contentChanges.reverse(),
    });
  }
}
