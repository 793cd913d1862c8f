import { Worker, type MessagePort } from "node:worker_threads";
import type { Reply, StartWorker } from "../../lsp/work/pool.js";
import { work } from "../../lsp/work/worker.js";
import { rulesWith } from "../../plugins/load.js";
import { readConfiguration, type ConfigurationJob } from "./read-configuration.js";

/** @param script a file that calls `workOn` when it is run on a worker */
export function threadsOf(script: string): StartWorker {
  return ({ message, failure }) => {
    const worker = new Worker(script, { stdout: true });
    worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    worker.on("message", message);
    worker.on("error", (error: unknown) => failure(error instanceof Error ? error.message : String(error)));
    worker.on("exit", () => failure("the thread that worked on it has ended"));
    return { post: (order) => worker.postMessage(order), terminate: () => void worker.terminate() };
  };
}

export function workOn(port: MessagePort): void {
  const reply = (message: Reply): void => port.postMessage(message);
  const take = work(reply, rulesWith);
  port.on("message", (order: ConfigurationJob | { readonly task: "other" }) => {
    if (order.task === "configuration") reply({ answer: readConfiguration(order.choice, order.place) });
    else take(order);
  });
}
