import { hasAttribute } from "../../../ir/attributes.js";
import type { Body } from "../../../ir/functions.js";
import { hasLocalLinkage, linkageOf } from "../../../ir/globals.js";
import type { Instruction } from "../../../ir/instructions.js";
import type { Module } from "../../../ir/module.js";
import type { Value } from "../../../ir/values.js";
import { isOptimized } from "../../producer.js";
import type { DataLayout } from "../../types/data-layout.js";
import { likelyLayout } from "../../types/likely-layout.js";
import { unknown, type Fact, type Quantity } from "../domain/facts.js";
import { anyRange, signedRange, someNumber } from "../domain/numbers.js";
import { State, type Census } from "../domain/state.js";
import type { MemoryEvent, Moment } from "../events.js";
import { mayHaveGuardedFault } from "../skimming/exceptions.js";
import { constantFact } from "../steps/constants.js";
import { Globals } from "../steps/globals.js";
import type { Summaries } from "../summaries/summary.js";
import { Budget } from "./budget.js";
import { Frame } from "./frame.js";
import type { Schedule } from "./schedule.js";

const copyLinkages: ReadonlySet<string> = new Set(["linkonce_odr", "available_externally"]);

/** Whether a run of the program starts in this function, with every variable as its initializer has it. */
export function isEntry(module: Module, { function: owner }: Body): boolean {
  if (owner.name.text !== "main" || hasLocalLinkage(owner) || hasAttribute(owner.attributes, "naked")) return false;
  return module.findGlobal("llvm.global_ctors") === undefined;
}

/** Where the analysis of one function stands. The steps read and change it, and the walk moves it along. */
export class Machine {
  readonly layout: DataLayout;
  readonly budget: Budget;
  readonly census: Census;
  readonly globals: Globals;
  readonly events: MemoryEvent[] = [];
  /** A compiler copies an inline function or a template into every file that uses it. Its callees' summaries must do. */
  readonly followsCalls: boolean;
  private readonly isOptimized: boolean;
  frame: Frame;
  state: State;
  /** How many calls so far have led to code that the analysis does not see, or have stopped the program. */
  unknownCalls = 0;
  /** Whether no fault behind a branch would count. Undefined until a branch raises the question. */
  maySkim: boolean | undefined;

  constructor(
    readonly module: Module,
    body: Body,
    schedule: Schedule,
    args: readonly Fact[],
    /** Only in the second analysis of a function, at the end of the module. */
    readonly summaries: Summaries | undefined,
  ) {
    const startsProgram = isEntry(module, body);
    this.isOptimized = isOptimized(module, body);
    this.followsCalls = startsProgram || !copyLinkages.has(linkageOf(body.function));
    this.maySkim = this.isOptimized && schedule.isComplete && !summaries ? undefined : false;
    this.layout = likelyLayout(module);
    this.budget = new Budget(body, startsProgram);
    this.census = { budget: this.budget, objects: 0, exposed: [] };
    this.globals = new Globals(module, startsProgram);
    this.state = new State(this.census);
    this.frame = new Frame(body, schedule, args, undefined, undefined);
  }

  /**
   * The steps that are left for following a call, or for a single turn of a loop. Behind a branch of an optimized
   * function, the faults that they could show would not count.
   */
  spareAt({ conditions }: State): number {
    return this.isOptimized && conditions.branches > 0 ? 0 : this.budget.spare;
  }

  /** Whether the code that a path comes to is passed over. */
  skims({ conditions }: State): boolean {
    if (conditions.branches === 0 || this.frame.caller) return false;
    return (this.maySkim ??= !mayHaveGuardedFault(this.module, this.frame.body));
  }

  factOf(value: Value): Fact {
    if (value.kind !== "local") return constantFact(this, value);
    const { target } = value;
    if (target?.kind === "instruction") return this.frame.resultOf(target) ?? unknown;
    return target?.kind === "parameter" ? this.frame.args[target.index]! : unknown;
  }

  /** An integer operand, for arithmetic that loses sight of any address in it. */
  numberOf(value: Value): Quantity {
    const fact = this.factOf(value);
    if (fact.kind === "number") return fact;
    this.state.expose(fact);
    if (value.type.kind !== "integer") return someNumber(anyRange);
    const { bits } = value.type;
    return someNumber(fact.kind === "comparison" && bits > 1 ? { min: 0, max: 1 } : signedRange(bits));
  }

  moment<Kind extends Instruction>(instruction: Kind): Moment<Kind> {
    return { instruction, activation: this.frame, conditions: this.state.conditions };
  }
}
