// The bundle's entry, on the main thread and on workers.
import { parentPort, workerData } from "node:worker_threads";
import { work, type WorkerData } from "../checking/worker.js";
import { runMainThread } from "./main-thread.js";

if (parentPort) work(workerData as WorkerData, parentPort);
else void runMainThread();
