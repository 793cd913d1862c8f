// Takes the blocks of one activation in order, and merges the paths where they meet.
import type { Block } from "../../../ir/functions.js";
import { isCall, type CallInstruction, type Instruction } from "../../../ir/instructions.js";
import { targetBlock, type Value } from "../../../ir/values.js";
import { cycleForest, type Cycle } from "../../flow/cycle-forest.js";
import { postDominates } from "../../flow/post-dominators.js";
import { tick } from "../domain/clock.js";
import { narrowingBy, openComparison } from "../domain/comparisons.js";
import { withCondition } from "../domain/conditions.js";
import { unknown, type Fact } from "../domain/facts.js";
import { anyValue } from "../domain/objects.js";
import type { State } from "../domain/state.js";
import { endLife } from "../steps/allocation.js";
import { callUnknown, exposeFrame } from "../steps/calls.js";
import { noteDeadEnd, noteReturn } from "../steps/returns.js";
import { joined, type Arrival, type Edge } from "./arrival.js";
import { way, waysOf, type Way } from "./branches.js";
import { GivenUp } from "./budget.js";
import { call } from "./calling.js";
import type { Frame } from "./frame.js";
import { LoopWalk } from "./loops.js";
import type { Machine } from "./machine.js";
import { phiValues } from "./phis.js";
import { blocksOf, type Item, type Loop } from "./schedule.js";
import { skimItem } from "./skimmed-items.js";
import { step } from "./step.js";

/** Where one turn of a loop leads. */
export interface Turn {
  readonly loop: Loop;
  again: Arrival | undefined;
  readonly exits: Edge[];
  /** Whether it has passed a branch that could go either way. */
  hasChoice: boolean;
}

/** Is told what the walk of the function that is being checked finds. */
export interface Observer {
  enter(block: Block, state: State): void;
  /** For an instruction in a loop, which may have several results. */
  repeat(position: number, result: Fact): void;
  /** A loop has ended, after at most so many turns. */
  count(cycle: Cycle, turns: number): void;
  /** The events up to here are final. */
  settle(): void;
}

/** Every loop ends, whatever its bound, so to leave one is no condition, unless another exit leads past that place. */
function isCertainExit({ cycle, exits }: Loop, from: Block, to: Block): boolean {
  return !cycleForest(from.body).contains(cycle, to) && (exits === 1 || postDominates(to, from));
}

export class Walk {
  /** By `Block.index`. */
  private readonly arrivals: (Arrival | undefined)[];
  private turn: Turn | undefined = undefined;
  private returned: Arrival | undefined = undefined;
  readonly frame: Frame;

  constructor(
    readonly machine: Machine,
    private readonly observer?: Observer,
  ) {
    this.frame = machine.frame;
    this.arrivals = new Array<Arrival | undefined>(this.frame.body.blocks.length);
  }

  /** Walks the machine's frame from its state. Gives what the paths that return have in common, if there are any. */
  run(): Arrival | undefined {
    this.arrivals[0] = { state: this.machine.state, values: [] };
    const { items, reentered } = this.frame.schedule;
    for (let at = 0; at < items.length; at++) {
      const item = items[at]!;
      if (item.kind === "block" && reentered?.has(item)) this.forgetAt(item);
      this.visit(item);
      this.observer?.settle();
    }
    return this.returned;
  }

  takeTurn(loop: Loop, arrival: Arrival): Turn {
    const outer = this.turn;
    const turn: Turn = { loop, again: undefined, exits: [], hasChoice: false };
    this.turn = turn;
    this.arrivals[loop.cycle.header.index] = arrival;
    this.machine.budget.spendOn(loop.items.length);
    for (const item of loop.items) this.visit(item);
    this.turn = outer;
    if (outer) outer.hasChoice ||= turn.hasChoice;
    return turn;
  }

  /** In place of the edges that lead back to a block, which are not followed: they may bring anything. */
  private forgetAt({ index }: Block): void {
    const { machine } = this;
    const arrival = this.arrivals[index];
    if (!arrival) throw new GivenUp();
    const state = (machine.state = arrival.state);
    exposeFrame(machine);
    for (const value of arrival.values) state.expose(value);
    state.writeAnywhere();
    state.lastChoice = tick();
    this.arrivals[index] = { state, values: arrival.values.map(() => unknown) };
  }

  private visit(item: Item): void {
    const { index } = item.kind === "block" ? item : item.cycle.header;
    const arrival = this.arrivals[index];
    if (!arrival) return;
    this.arrivals[index] = undefined;
    if (this.machine.skims(arrival.state)) this.skim(item, arrival);
    else if (item.kind === "block") this.visitBlock(item, arrival);
    else this.visitLoop(item, arrival);
  }

  private skim(item: Item, arrival: Arrival): void {
    const { frame, observer, turn } = this;
    const blocks = blocksOf(item);
    for (const block of blocks) {
      observer?.enter(block, arrival.state);
      if (!turn) continue;
      // Another turn of the loop around it may have left results.
      for (const instruction of block.instructions) {
        frame.results[frame.positionOf(instruction)] = undefined;
        observer?.repeat(frame.positionOf(instruction), unknown);
      }
    }
    for (const edge of skimItem(this.machine, item, blocks, arrival)) this.deliver(edge);
  }

  private visitLoop(loop: Loop, entry: Arrival): void {
    const walk = new LoopWalk(this, loop);
    for (const exit of walk.run(entry)) this.deliver(exit);
    this.observer?.count(loop.cycle, walk.turns);
  }

  private visitBlock(block: Block, { state, values }: Arrival): void {
    const { machine, frame } = this;
    const { instructions } = block;
    const { copies } = frame;
    const first = frame.schedule.positions[block.index]!;
    machine.state = state;
    this.observer?.enter(block, state);
    for (let index = 0; index < instructions.length; index++) {
      const instruction = instructions[index]!;
      machine.budget.spend(1);
      if (instruction === block.terminator) return this.leave(instruction);
      const copied = copies?.[first + index];
      if (copied && instruction.opcode !== "load") continue;
      const result = copied
        ? frame.args[copied.index]
        : index < values.length
          ? values[index]!
          : step(machine, instruction);
      if (!result) return;
      this.define(first + index, instruction, result);
    }
  }

  private define(position: number, instruction: Instruction, result: Fact): void {
    const fact = result === unknown ? anyValue(instruction.type, instruction) : result;
    this.frame.results[position] = fact;
    if (this.turn) this.observer?.repeat(position, fact);
  }

  private leave(terminator: Instruction): void {
    const { machine } = this;
    if (terminator.opcode === "ret") return this.return(terminator);
    if (terminator.opcode === "unreachable") {
      noteDeadEnd(machine, terminator);
    } else if (terminator.block.body.isPartial) {
      return;
    } else if (terminator.opcode === "br" && terminator.operands.length === 1) {
      this.jump(terminator.block, terminator.operands[0]!);
    } else if (!isCall(terminator)) {
      this.follow(terminator.block, waysOf(machine, terminator));
    } else {
      this.leaveByCall(terminator);
    }
  }

  private leaveByCall(terminator: CallInstruction): void {
    const { machine } = this;
    const { opcode, operands, block } = terminator;
    const unwind = opcode === "invoke" ? way(operands.at(-1)!, openComparison()) : undefined;
    const before = unwind && machine.state.copy();
    const result = call(machine, terminator);
    if (result) {
      this.define(this.frame.positionOf(terminator), terminator, result);
      if (unwind) this.jump(block, operands.at(-2)!);
      else this.follow(block, waysOf(machine, terminator));
    }
    if (!before) return;
    machine.state = before;
    callUnknown(machine, terminator, undefined);
    this.follow(block, [unwind]);
  }

  private return(ret: Instruction): void {
    const { machine, frame } = this;
    const result = ret.operands[0] ? machine.factOf(ret.operands[0]) : unknown;
    if (!frame.caller) return noteReturn(machine, ret, result);
    machine.budget.spendOn(frame.slots.length * 4);
    for (const slot of frame.slots) if (machine.state.recorded(slot)) endLife(machine, slot, "return", ret);
    this.returned = joined(this.returned, { state: machine.state, values: [result] });
  }

  private jump(from: Block, label: Value): void {
    const to = targetBlock(label)!;
    this.deliver({ from, to, holds: undefined, state: this.machine.state, values: phiValues(this.machine, from, to) });
  }

  private follow(from: Block, ways: readonly Way[]): void {
    const { machine, turn } = this;
    const origin = machine.state;
    const edges = ways.map(({ to, holds, isUnlikely }, index): Edge => {
      const state = index === ways.length - 1 ? origin : origin.copy();
      const values = phiValues(machine, from, to);
      if (holds) {
        const isLoopTest = turn?.loop.test === from;
        const endsLoop = isLoopTest && isCertainExit(turn.loop, from, to);
        const narrowing = narrowingBy(holds, state.conditions);
        const asked = (holds.left.variable ?? holds.right.variable)?.home;
        state.lastChoice = tick();
        state.lastAsked = asked;
        if (!endsLoop) {
          const fork = { from, to, time: state.lastChoice };
          state.conditions = withCondition(
            state.conditions,
            isLoopTest && !isUnlikely,
            narrowing,
            holds.tested,
            asked,
            fork,
          );
        }
        state.isUnlikely ||= isUnlikely;
        if (turn && !isUnlikely) turn.hasChoice = true;
      }
      return { from, to, holds, state, values };
    });
    for (const edge of edges) this.deliver(edge);
  }

  private deliver(edge: Edge): void {
    const { turn, arrivals } = this;
    const { to } = edge;
    if (turn?.loop.cycle.header === to) turn.again = joined(turn.again, edge);
    else if (turn && !cycleForest(to.body).contains(turn.loop.cycle, to)) turn.exits.push(edge);
    else arrivals[to.index] = joined(arrivals[to.index], edge);
    this.machine.budget.spend(1);
  }
}
