import { Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { Pool, type JobOptions } from "./pool.js";

/** Does what the text of a job says, and otherwise gives the text back. */
const script = `
  const { parentPort } = require("node:worker_threads");
  parentPort.on("message", ({ text }) => {
    if (text === undefined) return;
    if (text === "throw") throw new Error("out of memory");
    while (text === "hang");
    parentPort.postMessage({ answer: text });
  });`;

function startPool(mostWorkers = 1) {
  const pool = new Pool(({ message, failure }) => {
    const worker = new Worker(script, { eval: true }).on("message", message);
    worker.on("error", (error) => failure(error.message));
    return { post: (order) => worker.postMessage(order), terminate: () => void worker.terminate() };
  }, mostWorkers);
  onTestFinished(() => pool.close());
  return (text: string, signal?: AbortSignal, limit?: JobOptions["limit"]) => pool.run({ text }, { signal, limit });
}

test("a worker that dies fails its own job only", async () => {
  const run = startPool();
  const [first, second] = [run("throw"), run("next")];
  await expect(first).rejects.toThrow("out of memory");
  expect(await second).toBe("next");
});

test("a job that is out of date is not started, and is stopped if it does not end", async () => {
  const run = startPool();
  expect(await run("throw", AbortSignal.abort())).toBeUndefined();
  expect(await Promise.all([run("hang", AbortSignal.timeout(50)), run("next")])).toEqual([undefined, "next"]);
});

test("a job that never ends holds up no other", async () => {
  const run = startPool(2);
  void run("hang");
  expect(await run("next")).toBe("next");
});

test("a job fails at its limit", async () => {
  await expect(startPool()("hang", undefined, { ms: 50, failure: "too long" })).rejects.toThrow("too long");
});
