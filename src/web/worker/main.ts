// The script of the page's workers: the language server, and the helpers that take its long jobs.
import { BrowserMessageReader, BrowserMessageWriter, createMessageConnection } from "vscode-languageserver/browser";
import { serve } from "../../lsp/server.js";
import type { WorkerEvents, WorkerHandle } from "../../lsp/work/pool.js";
import { work } from "../../lsp/work/worker.js";
import { graphMethod, type GraphParams } from "../graph-request.js";
import { startThread, type Role, type Thread } from "../threads.js";
import { graphAt } from "./graph.js";
import { startWorker } from "./jobs.js";

const scope = globalThis as unknown as Thread & { readonly name: Role };

function startHelper(script: string, { message, failure }: WorkerEvents): WorkerHandle {
  const thread = startThread(script, "helper", failure);
  thread.addEventListener("message", ({ data }) => message(data));
  return { post: (order) => thread.postMessage(order), terminate: () => thread.terminate() };
}

function startServer(source: Blob): void {
  const script = URL.createObjectURL(source);
  const connection = createMessageConnection(new BrowserMessageReader(scope), new BrowserMessageWriter(scope));
  const server = serve(connection, { startWorker: (events) => startWorker(() => startHelper(script, events), events) });
  connection.onRequest(graphMethod, (params: GraphParams) => {
    const file = server.fileOf(params.textDocument.uri);
    return file ? graphAt(file.snapshot, params) : null;
  });
}

if (scope.name === "helper") {
  const take = work((reply) => scope.postMessage(reply));
  scope.addEventListener("message", ({ data }) => take(data));
} else {
  // The first message is this script. Where the page comes from a disk, a worker may not use the page's URL for it.
  scope.addEventListener("message", ({ data }) => startServer(data), { once: true });
}
