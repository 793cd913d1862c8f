import { Worker } from "node:worker_threads";
import {
  createConnection,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  type Connection,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { packageVersion } from "../generated/manifest.js";
import { CheckThread } from "./checking/check-thread.js";
import type { ConfigurationReader } from "./checking/configuration.js";
import { describeFault } from "./checking/diagnostics.js";
import { Client } from "./client.js";
import { OpenFile, type Session } from "./open-file.js";
import { answerRequests, capabilities } from "./requests.js";

const configurationPollMs = 500;

/** Keeps standard output for the protocol. Whatever else prints, as a plugin may, gets standard error. */
function takeStandardOutput(): NodeJS.WritableStream {
  const { stdout, stderr } = process;
  stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
    // Nobody reads any more, so the client has gone.
    if (code === "EPIPE" || code === "ECONNRESET") process.exit(1);
    stderr.write(`error: cannot write the output: ${message}\n`, () => process.exit(2));
  });
  Object.defineProperty(process, "stdout", { value: stderr });
  return stdout;
}

function startWorker(script: string): Worker {
  const worker = new Worker(script, { stdout: true });
  worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
  return worker;
}

function openSession(connection: Connection, parts: Pick<Session, "client" | "thread" | "readConfiguration">): Session {
  let lastWarning: string | undefined;
  const toldNotes = new Set<string>();
  return {
    ...parts,
    publish: ({ uri, version }, diagnostics) => void connection.sendDiagnostics({ uri, version, diagnostics }),
    // Many open files share one configuration, and one message is enough.
    warn([fault]) {
      const message = fault && `irsem cannot use its configuration: ${describeFault(fault)}`;
      if (message && message !== lastWarning) {
        void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
      }
      lastWarning = message;
    },
    inform(note) {
      if (toldNotes.has(note)) return;
      toldNotes.add(note);
      void connection.sendNotification(ShowMessageNotification.type, {
        type: MessageType.Info,
        message: `irsem: ${note}`,
      });
    },
  };
}

function followDocuments(connection: Connection, session: Session): ReadonlyMap<string, OpenFile> {
  const files = new Map<string, OpenFile>();
  const documents = new TextDocuments(TextDocument);
  // This also tells of a document that was opened. One that is opened twice is another object.
  documents.onDidChangeContent(({ document }) => {
    const file = files.get(document.uri);
    if (file?.document === document) return file.edited();
    file?.forget();
    files.set(document.uri, new OpenFile(session, document));
  });
  documents.onDidClose(({ document }) => {
    files.get(document.uri)?.forget();
    files.delete(document.uri);
    session.publish(document, []);
  });
  documents.listen(connection);
  const followConfigurations = (): void => files.forEach((file) => file.followConfiguration());
  connection.onDidChangeWatchedFiles(followConfigurations);
  setInterval(followConfigurations, configurationPollMs);
  return files;
}

/**
 * Speaks the protocol on standard input and output, and ends the process when the client has gone.
 * @param workerScript a file that calls `work` when it is run on a worker
 */
export function startServer(readConfiguration: ConfigurationReader, workerScript: string): void {
  const connection = createConnection(process.stdin, takeStandardOutput());
  const thread = new CheckThread(() => startWorker(workerScript));
  connection.onInitialize((params) => {
    const client = new Client(params);
    const files = followDocuments(connection, openSession(connection, { client, thread, readConfiguration }));
    answerRequests(connection, client, files);
    return { capabilities, serverInfo: { name: "irsem", version: packageVersion } };
  });
  connection.listen();
}
