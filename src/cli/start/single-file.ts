// The entry of irsem.mjs, which holds every command, and the workers of both the check and the language server.
import "./tune.js";
import { parentPort, workerData } from "node:worker_threads";
import { workOn } from "../language-server/threads.js";
import { work, type WorkerData } from "../checking/worker.js";
import { runMainThread } from "./main-thread.js";

if (!parentPort) void runMainThread();
else if (workerData) work(workerData as WorkerData, parentPort);
else workOn(parentPort);
