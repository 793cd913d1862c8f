import type { Worker } from "node:worker_threads";
import type { Answers, Job, Reply, Request } from "./jobs.js";

/** A new worker is slow until V8 has optimized it again, so a job that nobody waits for gets this long to end. */
const patienceMs = 2000;

/** Runs jobs on a worker, one after the other. A worker that dies is replaced for the next job. */
export class CheckThread {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** Of the job that is running. */
  private settle: ((reply: Reply) => void) | undefined = undefined;

  constructor(private readonly startWorker: () => Worker) {
    this.worker = this.start();
  }

  /** Gives undefined once `signal` has said that the text is out of date. @throws Error with the reason for the user */
  run<Task extends keyof Answers>(task: Task, job: Job, signal: AbortSignal): Promise<Answers[Task] | undefined> {
    const turn = this.queue.then(() => (signal.aborted ? undefined : this.send({ ...job, task }, signal)));
    this.queue = turn.catch(() => undefined);
    return turn.then((reply) => {
      if (!reply || signal.aborted) return undefined;
      if ("failure" in reply) throw new Error(reply.failure);
      return reply.answer as Answers[Task];
    });
  }

  private send(request: Request, signal: AbortSignal): Promise<Reply> {
    const worker = (this.worker ??= this.start());
    let deadline: NodeJS.Timeout | undefined;
    const giveUp = (): void => void (deadline = setTimeout(() => this.drop(worker, "it took too long"), patienceMs));
    signal.addEventListener("abort", giveUp);
    return new Promise<Reply>((resolve) => {
      this.settle = resolve;
      worker.postMessage(request);
    }).finally(() => {
      signal.removeEventListener("abort", giveUp);
      clearTimeout(deadline);
    });
  }

  private start(): Worker {
    const worker = this.startWorker();
    worker.on("message", (reply: Reply) => worker === this.worker && this.settle?.(reply));
    worker.on("error", (error: unknown) => this.drop(worker, error instanceof Error ? error.message : String(error)));
    worker.on("exit", () => this.drop(worker, "the thread that checks files has ended"));
    return worker;
  }

  private drop(worker: Worker, failure: string): void {
    if (worker !== this.worker) return;
    this.worker = undefined;
    void worker.terminate();
    this.settle?.({ failure });
  }
}
