// The bundle's entry, on the main thread and on workers.
import { parentPort, workerData } from "node:worker_threads";
import { main } from "./main.js";
import { work, type WorkerData } from "./worker.js";

async function runMainThread(): Promise<void> {
  // The process is left to end by itself, which cuts no output short. Should it end early, the run has not passed.
  process.exitCode = 2;
  process.exitCode = await main(process.argv.slice(2));
}

if (parentPort) work(workerData as WorkerData, parentPort);
else void runMainThread();
