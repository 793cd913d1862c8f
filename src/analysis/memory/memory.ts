// The analysis of memory: one forward pass over a function, which follows calls into their callees while it can afford to.
import type { Block, Body } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { definingInstruction, type Value } from "../../ir/values.js";
import { defineBodyAnalysis, forgetAnalyses } from "../analysis.js";
import { defineBodyInModuleAnalysis } from "../body-in-module.js";
import { checkBody } from "../calls/kept-bodies.js";
import type { Cycle } from "../flow/cycle-forest.js";
import type { Conditions } from "./domain/conditions.js";
import { isSame, unknown, type Fact } from "./domain/facts.js";
import { anyRange, knownBits, someNumber } from "./domain/numbers.js";
import { pointerTo, type MemoryObject } from "./domain/objects.js";
import type { State } from "./domain/state.js";
import type { EventOf, MemoryEvent } from "./events.js";
import { parameterFact } from "./steps/allocation.js";
import { openSummaries, settleSummaries } from "./summaries/settle.js";
import { summarize } from "./summaries/summarize.js";
import type { OpenSummary, Summaries } from "./summaries/summary.js";
import { GivenUp } from "./walk/budget.js";
import type { Frame } from "./walk/frame.js";
import { Machine } from "./walk/machine.js";
import { scheduleOf } from "./walk/schedule.js";
import { Walk, type Observer } from "./walk/walk.js";

/** What two results of one instruction have in common. */
function commonFact(one: Fact, other: Fact): Fact {
  if (isSame(one, other)) return one;
  const isSameObject = one.kind === "pointer" && other.kind === "pointer" && one.object === other.object;
  return isSameObject ? pointerTo(one.object, someNumber(anyRange)) : unknown;
}

const noEvents: readonly never[] = [];

/** The events of one function, and what holds for its values on every path. */
export class Memory implements Observer {
  /** Whether the analysis has come to every instruction that can run. */
  isComplete: boolean;
  readonly summary: OpenSummary;
  private readonly machine: Machine;
  private readonly frame: Frame;
  private readonly events = new Map<MemoryEvent["kind"], MemoryEvent[]>();
  /** By position in the schedule, for the instructions in loops. */
  private repeated: (Fact | undefined)[] | undefined = undefined;
  /** By `Block.index`. */
  private readonly conditions: (Conditions | undefined)[];
  private readonly turns = new Map<Cycle, number>();
  private settled = 0;

  constructor(module: Module, body: Body, summaries: Summaries | undefined) {
    const schedule = scheduleOf(body);
    const args: Fact[] = [];
    this.machine = new Machine(module, body, schedule, args, summaries);
    for (const parameter of body.function.parameters) args.push(parameterFact(this.machine, parameter));
    this.frame = this.machine.frame;
    this.conditions = new Array<Conditions | undefined>(body.blocks.length);
    this.isComplete = schedule.isComplete;
    try {
      new Walk(this.machine, this).run();
    } catch (error) {
      if (!(error instanceof GivenUp)) throw error;
      this.isComplete = false;
      this.machine.frame = this.frame;
      this.repeated &&= this.repeated.map((fact) => fact && unknown);
    }
    const { events } = this.machine;
    events.length = this.settled;
    this.summary = summarize(module, this.frame, events, this.isComplete);
    for (let at = 0; at < events.length; at++) {
      const event = events[at]!;
      if (!this.events.get(event.kind)?.push(event)) this.events.set(event.kind, [event]);
    }
  }

  eventsOf<Kind extends MemoryEvent["kind"]>(kind: Kind): readonly EventOf<Kind>[] {
    return (this.events.get(kind) as EventOf<Kind>[] | undefined) ?? noEvents;
  }

  /** Those of the function itself. */
  get slots(): readonly MemoryObject[] {
    return this.frame.slots;
  }

  get callsUnknownCode(): boolean {
    return this.machine.unknownCalls > 0;
  }

  /** How many turns a loop takes at most, each time that it starts. Undefined if the analysis has not been through it. */
  mostTurns(cycle: Cycle): number | undefined {
    return this.turns.get(cycle);
  }

  factOf(value: Value): Fact {
    const instruction = this.repeated && definingInstruction(value);
    return (instruction && this.repeated![this.frame.positionOf(instruction)]) ?? this.machine.factOf(value);
  }

  /** The most that any visit of a block has had. Undefined if the analysis has not come there. */
  conditionsAt({ index }: Block): Conditions | undefined {
    return this.conditions[index];
  }

  enter({ index }: Block, { conditions }: State): void {
    const known = this.conditions[index];
    this.conditions[index] = known && known.branches >= conditions.branches ? known : conditions;
  }

  repeat(position: number, result: Fact): void {
    const repeated = (this.repeated ??= new Array<Fact | undefined>(this.frame.schedule.length));
    const known = repeated[position];
    if (known !== unknown) repeated[position] = known ? commonFact(known, result) : result;
  }

  count(cycle: Cycle, turns: number): void {
    this.turns.set(cycle, Math.max(this.turns.get(cycle) ?? 0, turns));
  }

  settle(): void {
    this.settled = this.machine.events.length;
  }
}

const givenSummaries = defineBodyAnalysis((): { summaries: Summaries | undefined } => ({ summaries: undefined }));

export const memoryOf = defineBodyInModuleAnalysis((module, body) => {
  const { summaries } = givenSummaries(body);
  const memory = new Memory(module, body, summaries);
  if (!summaries) openSummaries(module).set(body.function, memory.summary);
  return memory;
});

/** At the end of a module: hands over each body in which `memoryOf` may now see more, through the summaries of callees. */
export function revisitCallers(module: Module, check: (body: Body) => void): void {
  const { summaries, callers } = settleSummaries(module);
  for (const caller of callers) {
    checkBody(module, caller, (body) => {
      forgetAnalyses(body);
      givenSummaries(body).summaries = summaries;
      check(body);
    });
  }
}

/** What an operand is whenever its instruction runs. */
export function factOf(module: Module, user: Instruction, operand: Value): Fact {
  return memoryOf(module, user.block.body).factOf(operand);
}

/** The bits of an integer operand, as an unsigned number, if they are the same whenever its instruction runs. */
export function knownInteger(module: Module, user: Instruction, operand: Value): bigint | undefined {
  return operand.type.kind === "integer" ? knownBits(factOf(module, user, operand), operand.type.bits) : undefined;
}
