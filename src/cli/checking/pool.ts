import { totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import { CommandError, reasonOf } from "../failure.js";
import { TaskRunner, type FixMode, type Outcome, type Task } from "./task.js";
import type { ThreadPlan } from "./thread-plan.js";
import { takeTask, type Assignment, type Delivery, type WorkerData } from "./worker.js";

function sharedInteger(value: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(value);
}

/** Most of the machine's memory. Node's own `--max-old-space-size` overrides it. */
function workerHeapMegabytes(): number {
  return Math.floor((0.75 * Math.min(totalmem(), process.constrainedMemory() || Infinity)) / 2 ** 20);
}

/** Runs tasks on the main thread and on workers. */
export class Pool {
  private readonly assignment: Assignment;
  private readonly workers: Worker[];
  private readonly finished = new Map<number, Outcome>();
  private death: CommandError | undefined;
  private wake = (): void => undefined;

  constructor(
    tasks: readonly Task[],
    fixMode: FixMode | undefined,
    private readonly plan: ThreadPlan,
  ) {
    this.assignment = { tasks, fixMode, nextTask: sharedInteger(0) };
    this.workers = Array.from({ length: plan.workers }, () => this.startWorker());
  }

  /** In the order of the tasks, whichever thread finishes first. @throws CommandError if a worker dies */
  async *outcomes(): AsyncGenerator<[Task, Outcome]> {
    const { tasks, fixMode } = this.assignment;
    const runner = new TaskRunner(fixMode);
    try {
      for (const [index, task] of tasks.entries()) {
        while (!this.finished.has(index) && !this.death) await this.advance(runner);
        if (this.death) throw this.death;
        yield [task, this.finished.get(index)!];
        this.finished.delete(index);
      }
    } finally {
      for (const worker of this.workers) void worker.terminate();
    }
  }

  /** Does one task here, or waits for a worker. */
  private async advance(runner: TaskRunner): Promise<void> {
    const index = this.plan.mainWorks ? takeTask(this.assignment) : undefined;
    if (index === undefined) return new Promise((resolve) => (this.wake = resolve));
    this.finished.set(index, runner.run(this.assignment.tasks[index]!));
    // Lets the workers' messages in.
    if (this.workers.length > 0) await new Promise(setImmediate);
  }

  private startWorker(): Worker {
    const workerData: WorkerData = { ...this.assignment, currentTask: sharedInteger(-1) };
    const resourceLimits = { maxOldGenerationSizeMb: workerHeapMegabytes() };
    const worker = new Worker(__filename, { workerData, resourceLimits });
    let exhausted = false;
    const die = (reason: string): void => {
      const path = this.assignment.tasks[Atomics.load(workerData.currentTask, 0)]?.path;
      this.death ??= new CommandError(`a worker thread died${path ? ` while checking \`${path}\`` : ""}: ${reason}`);
      this.wake();
    };
    worker.on("message", (delivery: Delivery | null) => {
      if (delivery) this.finished.set(delivery.index, delivery.outcome);
      else exhausted = true;
      this.wake();
    });
    worker.on("error", (error) => die(reasonOf(error)));
    worker.on("messageerror", (error) => die(reasonOf(error)));
    worker.on("exit", (code) => exhausted || die(`it stopped with code ${code}`));
    return worker;
  }
}
