// The bundle's entry, on the main thread and on workers.
import { parentPort, workerData } from "node:worker_threads";
import { main } from "../main.js";
import { work, type WorkerData } from "../run/worker.js";

async function runMainThread(): Promise<void> {
  // Should the process end early, the run has not passed.
  process.exitCode = 2;
  // `main` has waited for all its output, and leaving at once spares taking the heap apart.
  process.exit(await main(process.argv.slice(2)));
}

if (parentPort) work(workerData as WorkerData, parentPort);
else void runMainThread();
