// The script of the page's workers: the language server, and the helpers that take its long jobs.
import { BrowserMessageReader, BrowserMessageWriter, createMessageConnection } from "vscode-languageserver/browser";
import { serve } from "../../lsp/server.js";
import type { Order } from "../../lsp/work/jobs.js";
import type { WorkerEvents, WorkerHandle } from "../../lsp/work/pool.js";
import { inlineWorker, work } from "../../lsp/work/worker.js";
import { graphMethod, type GraphParams } from "../graph-request.js";
import { startThread, type Role, type Thread } from "../threads.js";
import { graphAt } from "./graph.js";

const scope = globalThis as unknown as Thread & { readonly name: Role };

/** A shorter text is checked sooner than a helper can start. */
const longestInlineText = 2 ** 18;

function startHelper(script: string, { message, failure }: WorkerEvents): WorkerHandle {
  const thread = startThread(script, "helper", failure);
  thread.addEventListener("message", ({ data }) => message(data));
  return { post: (order) => thread.postMessage(order), terminate: () => thread.terminate() };
}

/** Works on the server's thread until a run or a long text comes, which need a thread that can be ended. */
function startWorker(script: string, events: WorkerEvents): WorkerHandle {
  const inline = inlineWorker(events);
  let helper: WorkerHandle | undefined;
  return {
    post(order: Order): void {
      if (order.task === "run" || (order.task !== "stop" && order.text.length > longestInlineText)) {
        helper ??= startHelper(script, events);
      }
      (helper ?? inline).post(order);
    },
    terminate: () => (helper ?? inline).terminate(),
  };
}

function startServer(source: Blob): void {
  const script = URL.createObjectURL(source);
  const connection = createMessageConnection(new BrowserMessageReader(scope), new BrowserMessageWriter(scope));
  const server = serve(connection, { startWorker: (events) => startWorker(script, events) });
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
