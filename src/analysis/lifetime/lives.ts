// Forward data flow over the life of one object: where it is dead on every path, or on a path that leaves no choice.
import type { Block, Body } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { partitionPoint } from "../../source/search.js";
import { outcomeOf } from "../calls/returning.js";
import { onlyNextBlock } from "../flow/control-flow.js";
import { mayRun, nextBlocks } from "../flow/execution.js";
import { compareInFlow } from "../flow/loops.js";
import { isOptimized } from "../producer.js";

/** The point just after an instruction. The index -1 is the start of the block. */
export interface Point {
  readonly block: Block;
  readonly index: number;
}

export interface End extends Point {
  /** The call that ends the life. */
  readonly cause: Instruction;
  /** The call may fail and leave the object alive, which a branch after it may have found out. */
  readonly mayFail: boolean;
}

export interface PointerUse {
  readonly user: Instruction;
  readonly operand: number;
}

export interface Life {
  /** Where the object is made, or is brought back. With none, it is alive on entry. */
  readonly births: Point[];
  readonly ends: End[];
  readonly uses: PointerUse[];
}

export interface DeadUse extends PointerUse {
  readonly end: End;
}

const maxStraightBlocks = 8;

export function endAt(cause: Instruction): End {
  return { block: cause.block, index: cause.index, cause, mayFail: false };
}

/** A statement with an error might be the one that brings an object back. */
export function isWhole({ damagedControlFlow, syntaxFaults, redefinitions, blocks }: Body): boolean {
  if (damagedControlFlow || syntaxFaults.length > 0 || redefinitions.length > 0) return false;
  return !blocks.some(({ instructions }) => instructions.some(({ damaged }) => damaged));
}

function isEnd(point: Point | undefined): point is End {
  return point !== undefined && "cause" in point;
}

/** Finds dead uses in one body. All its objects share a number of steps that is linear in the body's size. */
export class LifeFlow {
  private stepsLeft: number;
  /** The births and ends of the object at hand, in each block's order. */
  private changes = new Map<Block, Point[]>();

  constructor(
    private readonly module: Module,
    private readonly body: Body,
  ) {
    this.stepsLeft = 100_000 + body.end - body.start;
  }

  deadUses(life: Life): DeadUse[] {
    const found: DeadUse[] = [];
    if (life.uses.length === 0 || life.ends.length === 0) return found;
    this.changes = new Map();
    for (const point of [...life.births, ...life.ends].sort((left, right) => left.index - right.index)) {
      if (!this.changes.get(point.block)?.push(point)) this.changes.set(point.block, [point]);
    }
    const straight = this.enteredStraight(life);
    // Jump threading copies code to where its conditions cannot hold together.
    const always = isOptimized(this.module, this.body) ? undefined : this.enteredDead(life);
    for (const { user, operand } of life.uses) {
      const change = this.changeBefore(user);
      const end = change ?? always?.get(user.block) ?? this.endThatLeadsTo(user, straight.get(user.block));
      if (isEnd(end) && mayRun(this.module, user)) found.push({ user, operand, end });
    }
    return found;
  }

  private changeBefore({ block, index }: Instruction): Point | undefined {
    const changes = this.changes.get(block);
    return changes?.[partitionPoint(changes, (change) => change.index < index) - 1];
  }

  private lastChange(block: Block): Point | undefined {
    return this.changes.get(block)?.at(-1);
  }

  /** The blocks that control goes on to after an end, with no branch on the way. */
  private enteredStraight({ ends }: Life): ReadonlyMap<Block, readonly End[]> {
    const entered = new Map<Block, End[]>();
    for (const end of ends) {
      let block = this.lastChange(end.block) === end ? onlyNextBlock(end.block) : undefined;
      for (let passed = 0; block && passed < maxStraightBlocks; passed++) {
        if (!entered.get(block)?.push(end)) entered.set(block, [end]);
        block = this.changes.has(block) ? undefined : onlyNextBlock(block);
      }
    }
    return entered;
  }

  private endThatLeadsTo(use: Instruction, candidates: readonly End[] = []): End | undefined {
    for (const end of candidates) {
      if (this.stepsLeft-- <= 0) break;
      if (this.mustReach(end, use)) return end;
    }
    return undefined;
  }

  /** Whether an end can run, and no call on its straight way to a use may keep control, as `die()` does. */
  private mustReach(end: End, use: Instruction): boolean {
    if (!mayRun(this.module, end.cause)) return false;
    for (let block = end.block, first = end.index + 1, isLast = false; ; first = 0) {
      const last = isLast ? use.index : block.instructions.length;
      for (let index = first; index < last; index++) {
        const { call } = block.instructions[index]!;
        if (this.stepsLeft-- <= 0 || (call && outcomeOf(this.module, call) !== "returns")) return false;
      }
      if (isLast) return true;
      block = onlyNextBlock(block)!;
      isLast = block === use.block;
    }
  }

  /** The blocks that are entered with the object dead on every path, each with one of the ends before it. */
  private enteredDead({ births, ends, uses }: Life): ReadonlyMap<Block, End> | undefined {
    const certain = ends.filter((end) => !end.mayFail && this.lastChange(end.block) === end);
    if (certain.length === 0) return undefined;
    const earliest = certain
      .map(({ cause }) => cause)
      .reduce((one, other) => (compareInFlow(one, other) < 0 ? one : other));
    if (uses.every(({ user }) => compareInFlow(user, earliest) <= 0)) return undefined;
    const ending = new Set(certain.map(({ block }) => block));
    const starts = births.length > 0 ? births : [{ block: this.body.blocks[0]!, index: -1 }];
    const alive = this.spread(
      starts.filter(({ block }) => !ending.has(block)),
      (block) => !ending.has(block),
    );
    const dead = alive && this.spread(certain, (block) => !this.changes.has(block) && !alive.has(block));
    for (const block of alive?.keys() ?? []) dead?.delete(block);
    return dead;
  }

  /** Carries points forward from the ends of their blocks, through the blocks that `passes`. Undefined if out of steps. */
  private spread<From extends Point>(
    points: readonly From[],
    passes: (block: Block) => boolean,
  ): Map<Block, From> | undefined {
    const entered = new Map<Block, From>();
    const leave = (block: Block, point: From): void => {
      for (const next of nextBlocks(this.module, block)) {
        if (this.stepsLeft-- <= 0) return;
        if (!entered.has(next)) entered.set(next, point);
      }
    };
    for (const point of points) leave(point.block, point);
    for (const [block, point] of entered) if (passes(block)) leave(block, point);
    return this.stepsLeft > 0 ? entered : undefined;
  }
}
