// A loop is taken turn by turn while every branch in it is known. Otherwise one turn stands for all, and the last is tried.
import { definingInstruction } from "../../../ir/values.js";
import { tick } from "../domain/clock.js";
import { negated } from "../domain/comparisons.js";
import { withCondition, type Conditions } from "../domain/conditions.js";
import type { Fact } from "../domain/facts.js";
import { Carried, Pinning, Widening } from "../domain/widening.js";
import { copyOf, mergeWith, type Arrival, type Edge } from "./arrival.js";
import { GivenUp } from "./budget.js";
import { lastValue, type LastValue } from "./last-turn.js";
import type { Machine } from "./machine.js";
import type { Loop } from "./schedule.js";
import type { Turn, Walk } from "./walk.js";

const mostSingleTurns = 64;
const mostWidenings = 12;
/** The share of the spare steps that the single turns of one loop may take. */
const shareOfTurns = 1 / 4;

export class LoopWalk {
  /** How many turns the loop takes at most, once it has been walked. */
  turns = 0;
  private readonly machine: Machine;

  constructor(
    private readonly walk: Walk,
    private readonly loop: Loop,
  ) {
    this.machine = walk.machine;
  }

  /** Gives the edges that leave the loop. */
  run(entry: Arrival): readonly Edge[] {
    const { events, budget } = this.machine;
    const until = budget.spent + this.machine.spareAt(entry.state) * shareOfTurns;
    for (let start = entry; ;) {
      this.turns++;
      const [firstEvent, time] = [events.length, tick()];
      const turn = this.walk.takeTurn(this.loop, copyOf(start));
      if (!turn.again) return turn.exits;
      const goesOn = !turn.hasChoice && this.loop.exits > 0 && this.turns < mostSingleTurns && budget.spent < until;
      if (goesOn) {
        start = turn.again;
      } else {
        this.dropGuardedEvents(firstEvent, start.state.conditions);
        return this.takeAnyTurn(start, turn.again, time);
      }
    }
  }

  /** A fault behind a branch may need another turn than the one that has shown it. */
  private dropGuardedEvents(first: number, { branches }: Conditions): void {
    const { events } = this.machine;
    for (const event of events.splice(first)) if (event.conditions.branches <= branches) events.push(event);
  }

  /** Widens the start of the loop until a turn from there changes nothing more. */
  private takeAnyTurn(first: Arrival, second: Arrival, since: number): readonly Edge[] {
    const { machine, loop } = this;
    const { events, census } = machine;
    const firstEvent = events.length;
    const carried = new Carried(since);
    let start = mergeWith(new Widening(first.state, second.state, carried), first, second);
    for (let round = 0; round < mostWidenings; round++) {
      events.length = firstEvent;
      const [exposed, calls] = [census.exposed.length, machine.unknownCalls];
      const { unknownWriteAt, exposedWriteAt } = start.state;
      const turn = this.walk.takeTurn(loop, copyOf(start));
      if (!turn.again) return turn.exits;
      const widening = new Widening(start.state, turn.again.state, carried);
      start = mergeWith(widening, start, turn.again);
      const writesMore =
        (unknownWriteAt < since && start.state.unknownWriteAt > since) ||
        (exposedWriteAt < since && start.state.exposedWriteAt > since);
      if (widening.hasChanged || writesMore || census.exposed.slice(exposed).some(({ born }) => born < since)) continue;
      if (machine.unknownCalls === calls) this.noteFixedExit(turn, start, since);
      const exits = turn.exits.filter(({ state }) => !state.isUnlikely);
      const holds = exits.find(({ from }) => from === loop.test)?.holds;
      const last = holds && lastValue(negated(holds), carried);
      this.turns += last?.turns ?? Infinity;
      // Another exit may end the loop before its last turn.
      if (last && exits.length === 1 && machine.spareAt(start.state) > 0)
        this.tryLastTurn(start, turn.again, carried, last);
      return turn.exits;
    }
    throw new GivenUp();
  }

  /** The accesses of the last turn reach farthest. It is walked for its events alone. */
  private tryLastTurn(start: Arrival, again: Arrival, carried: Carried, last: LastValue): void {
    const { walk, loop, machine } = this;
    const { results } = walk.frame;
    const [firstEvent, saved] = [machine.events.length, results.slice(loop.start, loop.end)];
    const pinned = copyOf(start);
    const arrival = mergeWith(new Pinning(pinned.state, again.state, carried, last.counter, last.value), pinned, again);
    const { conditions } = arrival.state;
    arrival.state.conditions = withCondition(conditions, true);
    // Where the test comes after the accesses, one more turn follows the last that passes it.
    const next = walk.takeTurn(loop, arrival).again;
    if (next) walk.takeTurn(loop, next);
    this.dropGuardedEvents(firstEvent, conditions);
    saved.forEach((result, index) => (results[loop.start + index] = result));
  }

  private noteFixedExit({ exits }: Turn, { state }: Arrival, since: number): void {
    const { machine, loop } = this;
    const branch = loop.test.terminator!;
    if (loop.exits !== 1 || branch.opcode !== "br" || this.walk.frame.caller) return;
    const isFixed = (fact: Fact): boolean => fact.kind === "number" && (fact.variable?.born ?? 0) < since;
    const holds = exits[0]?.holds;
    const test = definingInstruction(branch.operands[0]!);
    // `while (true)` and a flag that stays set are meant to go on for ever. A count that never moves is not.
    const isStuckCount =
      test?.opcode === "icmp" &&
      test.predicate!.text.length > 2 &&
      test.operands.some(({ kind }) => kind === "local") &&
      test.operands.every((operand) => isFixed(machine.factOf(operand)));
    const isFixedAddress = (fact: Fact): boolean =>
      fact.kind === "pointer"
        ? fact.object.born < since && isFixed(fact.offset)
        : fact.kind === "null" && isFixed(fact.offset);
    const isStuckPointer = test?.opcode === "icmp" && test.operands.every((it) => isFixedAddress(machine.factOf(it)));
    if (holds ? isStuckPointer || (isFixed(holds.left) && isFixed(holds.right)) : exits.length === 0 && isStuckCount) {
      machine.events.push({
        kind: "fixed-exit",
        instruction: branch,
        activation: this.walk.frame,
        conditions: state.conditions,
      });
    }
  }
}
