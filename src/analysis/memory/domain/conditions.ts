import type { Block } from "../../../ir/functions.js";
import { postDominates } from "../../flow/post-dominators.js";
import type { Fact, Range, Variable } from "./facts.js";
import type { MemoryObject } from "./objects.js";

/** What taking a branch shows about a variable. */
export interface Narrowing extends Range {
  readonly variable: Variable;
}

/** The way that a path took at a branch. */
export interface Fork {
  readonly from: Block;
  readonly to: Block;
  readonly time: number;
}

/** A branch that could have gone either way, on top of those before it. Paths that meet keep what they share. */
export interface Conditions {
  readonly earlier: Conditions | undefined;
  readonly length: number;
  /** How many of them do more than ask whether a loop goes on. */
  readonly branches: number;
  readonly narrowing: Narrowing | undefined;
  /** A known value that the branch tests. */
  readonly tested: Fact | undefined;
  /** The object that holds the number that the branch tests. */
  readonly asked: MemoryObject | undefined;
  readonly fork: Fork | undefined;
  /** The block of the branch. With no `fork`, the condition stands for several of the paths from there. */
  readonly branchAt: Block | undefined;
}

export const noConditions: Conditions = {
  earlier: undefined,
  length: 0,
  branches: 0,
  narrowing: undefined,
  tested: undefined,
  asked: undefined,
  fork: undefined,
  branchAt: undefined,
};

export function withCondition(
  earlier: Conditions,
  isLoopTest: boolean,
  narrowing?: Narrowing,
  tested?: Fact,
  asked?: MemoryObject,
  fork?: Fork,
): Conditions {
  const branches = earlier.branches + Number(!isLoopTest);
  return { earlier, length: earlier.length + 1, branches, narrowing, tested, asked, fork, branchAt: fork?.from };
}

export function sharedConditions(one: Conditions, other: Conditions): Conditions {
  let left = one;
  let right = other;
  while (left !== right) {
    if (left.length > right.length) left = left.earlier!;
    else right = right.earlier!;
  }
  return left;
}

/** The first of a path's conditions after those that it shares with another. */
function firstAfter(shared: Conditions, latest: Conditions): Conditions {
  let at = latest;
  while (at.length > shared.length + 1) at = at.earlier!;
  return at;
}

/**
 * The conditions of a block in which two paths meet. A branch is behind them only if no other way leads from it to a
 * `ret`: the body of `if (a || b)` is still conditional.
 */
export function conditionsOnMeeting(block: Block, one: Conditions, other: Conditions): Conditions {
  const shared = sharedConditions(one, other);
  if (one === shared || other === shared) return shared;
  const branchAt = [one, other]
    .map((latest) => firstAfter(shared, latest).branchAt)
    .find((it) => it?.body === block.body && !postDominates(block, it));
  if (!branchAt) return shared;
  return { ...withCondition(shared, Math.max(one.branches, other.branches) === shared.branches), branchAt };
}

/** A search looks at this many of the latest conditions, which keeps it constant in time. */
const remembered = 32;

export function findCondition(latest: Conditions, test: (condition: Conditions) => boolean): Conditions | undefined {
  for (let at = latest; at.earlier && latest.length - at.length < remembered; at = at.earlier) if (test(at)) return at;
  return undefined;
}

export function narrowedRange(variable: Variable, conditions: Conditions): Range {
  for (let at = conditions; at.earlier && conditions.length - at.length < remembered; at = at.earlier)
    if (at.narrowing?.variable === variable) return at.narrowing;
  return variable;
}
