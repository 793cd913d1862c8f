// Threads that take jobs, so that the server answers requests meanwhile.

/** Asks a worker to end its job early. Only a run can. */
export const stopOrder = { task: "stop" } as const;

/** A job gets any number of `progress` replies, and then one of the others. */
export type Reply = { readonly answer: unknown } | { readonly failure: string } | { readonly progress: unknown };

export interface WorkerEvents {
  readonly message: (reply: Reply) => void;
  /** The worker has died. */
  readonly failure: (reason: string) => void;
}

export interface WorkerHandle {
  post(order: object): void;
  terminate(): void;
}

export type StartWorker = (events: WorkerEvents) => WorkerHandle;

export interface JobOptions {
  /** Withdraws a job that waits. One that has begun is asked to stop, and loses its worker if it does not. */
  readonly signal?: AbortSignal;
  readonly limit?: { readonly ms: number; readonly failure: string } | undefined;
  readonly onProgress?: (progress: unknown) => void;
}

interface Ticket extends JobOptions {
  readonly job: object;
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: Error) => void;
}

interface Slot {
  readonly worker: WorkerHandle;
  ticket: Ticket | undefined;
  isSlow: boolean;
  readonly timers: ReturnType<typeof setTimeout>[];
}

/** A new worker is slow until V8 has optimized it again, so a job that nobody waits for gets this long to end. */
const patienceMs = 2000;
/** Nothing waits behind a job that has taken this long. */
const slowMs = 1000;
const idleMs = 300_000;

/** One worker takes the jobs in turn. Another one starts only when all are held up, or have died. */
export class Pool {
  private readonly slots = new Set<Slot>();
  private readonly waiting = new Set<Ticket>();

  constructor(
    private readonly startWorker: StartWorker,
    private readonly mostWorkers: number,
  ) {}

  /** Starts a worker ahead of its first job. */
  warmUp(): void {
    if (this.slots.size === 0) this.start();
  }

  /** Gives undefined for a job that its signal kept from an answer. @throws Error with the reason for the user */
  run<Answer>(job: object, options: JobOptions = {}): Promise<Answer | undefined> {
    const { signal } = options;
    if (signal?.aborted) return Promise.resolve(undefined);
    let withdraw: () => void;
    return new Promise((resolve, reject) => {
      const ticket = { ...options, job, resolve, reject };
      signal?.addEventListener("abort", (withdraw = (): void => this.withdraw(ticket)));
      this.waiting.add(ticket);
      this.assign();
    }).finally(() => signal?.removeEventListener("abort", withdraw)) as Promise<Answer | undefined>;
  }

  /** Ends all workers. Their jobs get no answer. */
  close(): void {
    for (const ticket of this.waiting) this.withdraw(ticket);
    for (const slot of this.slots) this.drop(slot);
  }

  private withdraw(ticket: Ticket): void {
    if (this.waiting.delete(ticket)) return ticket.resolve(undefined);
    const slot = [...this.slots].find((each) => each.ticket === ticket);
    slot?.timers.push(setTimeout(() => this.drop(slot), patienceMs));
    slot?.worker.post(stopOrder);
  }

  private assign(): void {
    for (const ticket of this.waiting) {
      const slots = [...this.slots];
      const mayGrow = slots.length < this.mostWorkers && slots.every(({ isSlow }) => isSlow);
      const slot = slots.find((each) => !each.ticket) ?? (mayGrow ? this.start() : undefined);
      if (!slot) return;
      this.waiting.delete(ticket);
      this.begin(slot, ticket);
    }
  }

  private begin(slot: Slot, ticket: Ticket): void {
    this.clear(slot);
    slot.ticket = ticket;
    const passBy = (): void => {
      slot.isSlow = true;
      this.assign();
    };
    slot.timers.push(setTimeout(passBy, slowMs));
    const { limit } = ticket;
    if (limit) slot.timers.push(setTimeout(() => this.drop(slot, limit.failure), limit.ms));
    slot.worker.post(ticket.job);
  }

  private start(): Slot {
    const worker = this.startWorker({
      message: (reply) => this.receive(slot, reply),
      failure: (reason) => this.drop(slot, reason),
    });
    const slot: Slot = { worker, ticket: undefined, isSlow: false, timers: [] };
    this.slots.add(slot);
    return slot;
  }

  private receive(slot: Slot, reply: Reply): void {
    if (!slot.ticket) return;
    if ("progress" in reply) return slot.ticket.onProgress?.(reply.progress);
    if ("failure" in reply) slot.ticket.reject(new Error(reply.failure));
    else slot.ticket.resolve(reply.answer);
    this.clear(slot);
    slot.timers.push(setTimeout(() => this.drop(slot), idleMs));
    this.assign();
  }

  private clear(slot: Slot): void {
    for (const timer of slot.timers.splice(0)) clearTimeout(timer);
    slot.ticket = undefined;
    slot.isSlow = false;
  }

  private drop(slot: Slot, failure?: string): void {
    if (!this.slots.delete(slot)) return;
    if (failure === undefined) slot.ticket?.resolve(undefined);
    else slot.ticket?.reject(new Error(failure));
    this.clear(slot);
    slot.worker.terminate();
    this.assign();
  }
}
