// How often a block runs, where each loop around it counts from one constant to another.
import type { Block } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { definingInstruction, targetBlock, type Value } from "../../ir/values.js";
import { compareIntegers } from "../../semantics/integers.js";
import { defineBodyAnalysis } from "../analysis.js";
import { slotBehind, tracerOf, type Slot } from "../memory/stack-slots.js";
import { controlFlow } from "./control-flow.js";
import { cycleForest, type Cycle } from "./cycle-forest.js";
import { dominators } from "./dominators.js";

/** More turns than this count as unbounded. */
const maxTurns = 256;
const maxNesting = 8;
const maxEdges = 16;
const maxBlocksTried = 16;
const maxWrites = 32;

interface Counter {
  readonly start: bigint;
  readonly step: bigint;
}

function sourceOf(module: Module, value: Value): Instruction | undefined {
  const source = definingInstruction(tracerOf(module).value(value));
  return source?.damaged ? undefined : source;
}

/** Takes `x + 1` or `x - 1` apart. */
function splitStep(module: Module, value: Value): { readonly from: Instruction; readonly step: bigint } | undefined {
  const sum = sourceOf(module, value);
  if (sum?.opcode !== "add" && sum?.opcode !== "sub") return undefined;
  const from = sourceOf(module, sum.operands[0]!);
  const amount = tracerOf(module).integer(sum.operands[1]!);
  return from && amount !== undefined ? { from, step: sum.opcode === "add" ? amount : -amount } : undefined;
}

class CountedLoop {
  private readonly latches: readonly Block[];

  constructor(
    private readonly module: Module,
    private readonly cycle: Cycle,
  ) {
    const { header } = cycle;
    this.latches = controlFlow(header.body).predecessors[header.index]!.filter((block) => this.contains(block));
  }

  /** Looks for the test among the blocks that every turn passes. */
  turns(): number {
    if (!this.cycle.reducible || this.latches.length > maxEdges) return Infinity;
    const tree = dominators(this.cycle.header.body);
    let [block, least]: [Block | undefined, number] = [this.latches[0], Infinity];
    for (let tried = 0; block && this.contains(block) && tried < maxBlocksTried; tried++) {
      if (this.runsOnceATurn(block)) least = Math.min(least, this.turnsAllowedBy(block));
      block = tree.immediateDominator(block);
    }
    return least;
  }

  private contains(block: Block): boolean {
    return cycleForest(block.body).contains(this.cycle, block);
  }

  private runsOnceATurn(block: Block): boolean {
    if (cycleForest(block.body).cycleOf(block) !== this.cycle) return false;
    return this.latches.every((latch) => dominators(block.body).dominates(block, latch));
  }

  private turnsAllowedBy({ terminator }: Block): number {
    if (terminator?.opcode !== "br" || terminator.damaged || terminator.operands.length < 3) return Infinity;
    const [staysIfTrue, staysIfFalse] = terminator.operands.slice(1).map((it) => this.contains(targetBlock(it)!));
    const test = this.comparison(terminator.operands[0]!);
    if (!test || staysIfTrue === staysIfFalse) return Infinity;
    const tracer = tracerOf(this.module);
    const [left, right] = test.operands.map((operand) => tracer.integer(operand));
    const counted = test.operands[left === undefined ? 0 : 1]!;
    const counter = this.counterIn(counted);
    if (!counter || counted.type.kind !== "integer" || (left ?? right) === undefined) return Infinity;
    const { bits } = counted.type;
    // The test may see the counter before or after its step, so the loop has to end either way.
    const firstExit = (from: number): number => {
      for (let turn = from; turn <= maxTurns; turn++) {
        const value = BigInt.asUintN(bits, counter.start + BigInt(turn) * counter.step);
        if (compareIntegers(test.predicate!.text, left ?? value, right ?? value, bits) !== staysIfTrue) return turn;
      }
      return Infinity;
    };
    return Math.max(firstExit(0), firstExit(1));
  }

  /** Simple compilers widen a truth value and compare it with zero again. */
  private comparison(condition: Value): Instruction | undefined {
    const test = sourceOf(this.module, condition);
    if (test?.opcode !== "icmp") return undefined;
    const widened = sourceOf(this.module, test.operands[0]!);
    const isRetest = test.predicate!.text === "ne" && tracerOf(this.module).integer(test.operands[1]!) === 0n;
    const inner = isRetest && widened?.opcode === "zext" ? sourceOf(this.module, widened.operands[0]!) : undefined;
    return inner?.opcode === "icmp" ? inner : test;
  }

  private counterIn(value: Value): Counter | undefined {
    const stepped = splitStep(this.module, value);
    const source = stepped?.from ?? sourceOf(this.module, value);
    if (!source || !this.contains(source.block)) return undefined;
    const counter = source.opcode === "phi" ? this.phiCounter(source) : this.slotCounter(source);
    return stepped && stepped.step !== counter?.step ? undefined : counter;
  }

  private phiCounter(phi: Instruction): Counter | undefined {
    const { operands, block } = phi;
    if (block !== this.cycle.header || operands.length !== 4) return undefined;
    const [first, next] = this.contains(targetBlock(operands[1]!)!) ? [2, 0] : [0, 2];
    const start = tracerOf(this.module).integer(operands[first]!);
    const stepped = splitStep(this.module, operands[next]!);
    return start !== undefined && stepped?.from === phi ? { start, step: stepped.step } : undefined;
  }

  private slotCounter(load: Instruction): Counter | undefined {
    const slotOf = ({ opcode, operands }: Instruction): Slot | undefined =>
      opcode === "load" ? slotBehind(this.module, operands[0]!) : undefined;
    const slot = slotOf(load);
    if (!slot || slot.escapes.length > 0 || slot.writes.length > maxWrites) return undefined;
    const stores = slot.changes().map(({ instruction }) => instruction);
    const isWhole = ({ opcode, operands }: Instruction): boolean =>
      opcode === "store" && operands[0]!.type === load.type;
    if (slot.alloca.statedType!.type !== load.type || !stores.every(isWhole)) return undefined;
    const [update, another] = stores.filter(({ block }) => this.contains(block));
    if (!update || another || !this.runsOnceATurn(update.block)) return undefined;
    const stepped = splitStep(this.module, update.operands[0]!);
    if (!stepped || slotOf(stepped.from) !== slot || !this.contains(stepped.from.block)) return undefined;
    const start = this.valueOnEntry(stores);
    return start === undefined ? undefined : { start, step: stepped.step };
  }

  /** What the last of these stores wrote, on the one way that leads to the loop. */
  private valueOnEntry(stores: readonly Instruction[]): bigint | undefined {
    const { header } = this.cycle;
    const { predecessors } = controlFlow(header.body);
    let before: readonly Block[] = predecessors[header.index]!.filter((block) => !this.contains(block));
    for (let tried = 0; before.length === 1 && tried < maxBlocksTried; tried++) {
      const block = before[0]!;
      const store = stores.findLast((it) => it.block === block);
      if (store) return tracerOf(this.module).integer(store.operands[0]!);
      before = predecessors[block.index]!;
    }
    return undefined;
  }
}

const knownTurns = defineBodyAnalysis(() => new Map<Cycle, number>());

/** About how many times a block runs in one call, at most. Infinite unless that is a small constant. */
export function timesRun(module: Module, block: Block): number {
  const known = knownTurns(block.body);
  let times = 1;
  for (let cycle = cycleForest(block.body).cycleOf(block), depth = 0; cycle; cycle = cycle.parent, depth++) {
    if (!known.has(cycle)) known.set(cycle, new CountedLoop(module, cycle).turns());
    times *= known.get(cycle)!;
    if (times > maxTurns || depth === maxNesting) return Infinity;
  }
  return times;
}
