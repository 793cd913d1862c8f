// A run from its modules to its end, and what that end is called.
import type { Module } from "../model/index.js";
import { Aborted, Exited, LimitReached, Stopped, Unsupported } from "./endings.js";
import type { Description, Fault } from "./faults.js";
import { reportLeaks } from "./leaks.js";
import { Linking } from "./link.js";
import { Machine, type MachineOptions } from "./machine.js";
import { RunRule } from "../engine/own-rules.js";
import { Target } from "./shapes.js";
import { quoteOperand } from "./wording.js";

export type Ending =
  | { readonly kind: "exited"; readonly code: number }
  | { readonly kind: "fault" | "aborted" | "unsupported" | "limit" | "interrupted" };

export interface ExecutionOptions extends MachineOptions {
  readonly maxSteps: number;
}

/** Some hundredths of a second, after which the host gets its turn. */
const stepsAtOnce = 1_000_000;

/** The machine for a program, or else the faults that keep its files from being linked; none if it has no `main`. */
export function load(modules: readonly Module[], options: MachineOptions): Machine | Fault[] {
  const target = new Target(modules.find(({ dataLayout, triple }) => dataLayout || triple) ?? modules[0]!);
  const linking = new Linking(modules, target);
  const [main] = linking.definitionsOf("main");
  if (linking.clashes.length === 0 && main?.kind === "function") return new Machine(target, linking, main, options);
  return linking.clashes.map(({ kept, next }) => ({
    rule: "duplicate-symbol",
    site: next,
    message: `${quoteOperand(next)} is defined in two files, so they cannot be linked`,
    related: [{ site: kept, message: "it is also defined here" }],
    stack: undefined,
    stops: true,
  }));
}

export class Execution {
  constructor(
    readonly machine: Machine,
    private readonly options: ExecutionOptions,
  ) {}

  /** Runs for a short while. Undefined if the program has not ended. */
  advance(): Ending | undefined {
    const { machine, options } = this;
    try {
      machine.advance(Math.min(stepsAtOnce, options.maxSteps - machine.steps));
      if (machine.steps >= options.maxSteps) throw new LimitReached("steps");
      return undefined;
    } catch (error) {
      return this.endWith(error);
    }
  }

  interrupt(): Ending {
    return this.end("interrupted", RunRule.unfinished, { message: "the run was interrupted here" });
  }

  private endWith(error: unknown): Ending {
    if (error instanceof Stopped) return { kind: "fault" };
    if (error instanceof Exited) {
      if (this.options.tracksLeaks) reportLeaks(this.machine);
      return { kind: "exited", code: error.code & 0xff };
    }
    if (error instanceof Aborted) return this.end("aborted", RunRule.aborted, { message: error.reason });
    if (error instanceof Unsupported) {
      const notes = ["this is a limit of irsem, and says nothing against the program"];
      return this.end("unsupported", RunRule.notSupported, { message: `not supported: ${error.thing}`, notes });
    }
    if (error instanceof LimitReached) return this.end("limit", RunRule.unfinished, this.describeLimit(error));
    throw error;
  }

  private describeLimit({ limit }: LimitReached): Description {
    const { maxSteps, maxMemory } = this.options;
    if (limit === "memory") {
      const message = `the program needs more than the ${maxMemory / 2 ** 20} MB that it may use`;
      return { message, help: "if it is right to need so much, raise `--max-memory`" };
    }
    const message = `the program is still running after ${maxSteps.toLocaleString("en")} instructions`;
    return { message, label: "it had come to here", help: "look for a loop that never ends, or raise `--max-steps`" };
  }

  private end(kind: Exclude<Ending["kind"], "exited">, rule: string, description: Description): Ending {
    this.machine.faults.addLast(rule, description);
    return { kind };
  }
}
