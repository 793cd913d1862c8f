import type { MessagePort } from "node:worker_threads";
import { TaskRunner, type FixMode, type Outcome, type Task } from "./task.js";

/** What every thread of a run is given. */
export interface Assignment {
  readonly tasks: readonly Task[];
  readonly fixMode: FixMode | undefined;
  /** Shared: the index of the first task that no thread has taken. */
  readonly nextTask: Int32Array;
}

export interface WorkerData extends Assignment {
  /** Shared: the index of the task that this worker is on, to name the file if it dies. */
  readonly currentTask: Int32Array;
}

export interface Delivery {
  readonly index: number;
  readonly outcome: Outcome;
}

/** Threads take tasks for themselves, so that none waits for the main thread while that is busy with a file. */
export function takeTask({ tasks, nextTask }: Assignment): number | undefined {
  const index = Atomics.add(nextTask, 0, 1);
  return index < tasks.length ? index : undefined;
}

/** Posts a `Delivery` for each task that it takes, and null when none is left. */
export function work(data: WorkerData, port: MessagePort): void {
  const runner = new TaskRunner(data.fixMode);
  for (let index = takeTask(data); index !== undefined; index = takeTask(data)) {
    Atomics.store(data.currentTask, 0, index);
    port.postMessage({ index, outcome: runner.run(data.tasks[index]!) } satisfies Delivery);
  }
  port.postMessage(null);
}
