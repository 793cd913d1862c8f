// A run from its modules to its end, and what that end is called.
import { RunRule } from "../engine/own-rules.js";
import type { Module } from "../model/index.js";
import { Aborted, Exited, LimitReached, Stopped, Unsupported } from "./endings.js";
import type { Description, Fault } from "./faults.js";
import { reportLeaks } from "./leaks.js";
import { Linking } from "./link.js";
import type { MachineOptions } from "./machine.js";
import { Processor } from "./processor.js";
import { defaultLimits } from "./outcomes.js";
import { Target } from "./shapes.js";
import { bytes, quoteOperand } from "./wording.js";

export type Ending =
  | { readonly kind: "exited"; readonly code: number }
  | { readonly kind: "fault" | "aborted" | "unsupported" | "limit" | "interrupted" };

export interface ExecutionOptions extends MachineOptions {
  /** Undefined for the default, which is lower once the program has gone astray. */
  readonly maxSteps: number | undefined;
}

/** After these the host gets its turn. They are few, since one may be a call that works on megabytes. */
const stepsAtOnce = 2000;

/** After these faults the run goes on with made-up data, which often sends it into a loop that never ends. */
const faultsWithoutData: ReadonlySet<string> = new Set([
  "out-of-bounds",
  "unterminated-string",
  "use-after-free",
  "use-after-scope",
  "uninitialized-load",
]);

/** The machine for a program, or else the faults that keep its files from being linked; none if it has no `main`. */
export function load(modules: readonly Module[], options: MachineOptions): Processor | Fault[] {
  const target = new Target(modules.find(({ dataLayout, triple }) => dataLayout || triple) ?? modules[0]!);
  const linking = new Linking(modules, target);
  const [main] = linking.definitionsOf("main");
  if (linking.clashes.length === 0 && main?.kind === "function") return new Processor(target, linking, main, options);
  return linking.clashes.map(({ kept, next }) => ({
    rule: "duplicate-symbol",
    site: next,
    message: `${quoteOperand(next)} is defined in two files, so they cannot be linked`,
    related: [{ site: kept, message: "it is also defined here" }],
    stack: undefined,
    stops: true,
  }));
}

function describeUnsupported({ thing, isUndefined }: Unsupported): Description {
  const message = `not supported: ${thing}`;
  if (!isUndefined) return { message, notes: ["this is a limit of irsem, and says nothing against the program"] };
  const help =
    "if it is your own, check its spelling, and name the file that defines it: `irsem run program.ll runtime.ll`";
  return { message, notes: ["if it belongs to a system library, this is a limit of irsem"], help };
}

export class Execution {
  private lastStep: number;
  /** Where the run ends if the faults that may have sent it astray turn out to be shown. */
  private lastStepAstray: number | undefined;
  /** How many such faults are known to be hidden. */
  private hiddenFaults = 0;

  constructor(
    readonly machine: Processor,
    private readonly options: ExecutionOptions,
    /** Whether any of some faults is left after levels and comments. It is slow. */
    private readonly showsAny: (faults: readonly Fault[]) => boolean = () => true,
  ) {
    this.lastStep = options.maxSteps ?? defaultLimits.steps;
  }

  /** Runs for a short while. Undefined if the program has not ended. */
  advance(): Ending | undefined {
    const { machine, options } = this;
    try {
      machine.advance(Math.min(stepsAtOnce, this.lastStep - machine.steps));
      if (options.maxSteps === undefined) this.limitIfAstray();
      if (machine.steps >= this.lastStep) throw new LimitReached("steps");
      return undefined;
    } catch (error) {
      return this.endWith(error);
    }
  }

  interrupt(): Ending {
    return this.end("interrupted", RunRule.unfinished, { message: "the run was interrupted here" });
  }

  private limitIfAstray(): void {
    const { faults, steps } = this.machine;
    const suspects = faults.found.filter(({ rule }) => faultsWithoutData.has(rule));
    if (suspects.length === this.hiddenFaults) return;
    this.lastStepAstray ??= steps + defaultLimits.stepsAfterFault;
    if (steps < this.lastStepAstray) return;
    if (this.showsAny(suspects)) this.lastStep = this.lastStepAstray;
    else [this.hiddenFaults, this.lastStepAstray] = [suspects.length, undefined];
  }

  private endWith(error: unknown): Ending {
    if (error instanceof Stopped) return { kind: "fault" };
    if (error instanceof Exited) {
      if (this.options.tracksLeaks) reportLeaks(this.machine);
      return { kind: "exited", code: error.code & 0xff };
    }
    if (error instanceof Aborted) return this.end("aborted", RunRule.aborted, { message: error.reason });
    if (error instanceof Unsupported) return this.end("unsupported", RunRule.notSupported, describeUnsupported(error));
    if (error instanceof LimitReached) return this.end("limit", RunRule.unfinished, this.describeLimit(error));
    throw error;
  }

  private describeLimit({ limit, objectSize }: LimitReached): Description {
    const { maxMemory } = this.options;
    if (limit === "memory") {
      const message = `the program needs more than the ${maxMemory / 2 ** 20} MB that it may use`;
      if (objectSize === undefined) return { message, help: "if it is right to need so much, raise `--max-memory`" };
      const help = "check the size, since a negative one counts as huge; if it is right, raise `--max-memory`";
      return { message, label: `this needs ${bytes(objectSize)} at once`, help };
    }
    const message = `the program is still running after ${String(this.lastStep).replace(/\B(?=(\d{3})+$)/g, ",")} instructions`;
    return { message, label: "it had come to here", help: "look for a loop that never ends, or raise `--max-steps`" };
  }

  private end(kind: Exclude<Ending["kind"], "exited">, rule: string, description: Description): Ending {
    this.machine.faults.addLast(rule, description);
    return { kind };
  }
}
