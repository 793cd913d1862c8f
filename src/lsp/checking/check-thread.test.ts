import { Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { CheckThread } from "./check-thread.js";

/** Does what the text of a job says, and otherwise gives the text back. */
const script = `
  const { parentPort } = require("node:worker_threads");
  parentPort.on("message", ({ text }) => {
    if (text === "throw") throw new Error("out of memory");
    while (text === "hang");
    parentPort.postMessage({ answer: text });
  });`;

function startThread() {
  const thread = new CheckThread(() => {
    const worker = new Worker(script, { eval: true });
    onTestFinished(async () => void (await worker.terminate()));
    return worker;
  });
  return (text: string, signal = new AbortController().signal) => thread.run("check", { text, settings: {} }, signal);
}

test("a worker that dies fails its own job only", async () => {
  const run = startThread();
  const [first, second] = [run("throw"), run("next")];
  await expect(first).rejects.toThrow("out of memory");
  expect(await second).toBe("next");
});

test("a job that is out of date is not started, and is stopped if it does not end", async () => {
  const run = startThread();
  expect(await run("throw", AbortSignal.abort())).toBeUndefined();
  expect(await Promise.all([run("hang", AbortSignal.timeout(50)), run("next")])).toEqual([undefined, "next"]);
});
