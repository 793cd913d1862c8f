import type { Block, Body } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { targetBlock } from "../../ir/values.js";
import { defineBodyInModuleAnalysis } from "../body-in-module.js";
import { libraryFunction } from "../calls/library-calls.js";
import { controlFlow } from "../flow/control-flow.js";
import { mayRun } from "../flow/execution.js";
import { localUses } from "../flow/uses.js";
import { forEachPointerUse } from "../memory/pointer-uses.js";
import { slotBehind } from "../memory/stack-slots.js";
import { derivesPointer } from "../memory/tracer.js";
import { isNull } from "../values/constant-shapes.js";
import { HeldPointers, type Root } from "./held-pointers.js";
import { endAt, isWhole, LifeFlow, type DeadUse, type End, type Life } from "./lives.js";
import { releasesIn, type Release } from "./releases.js";

export interface FreedUse extends DeadUse {
  /** The use releases the object once more. */
  readonly isRelease: boolean;
}

const maxPredecessors = 8;

/** The block that is entered exactly when a comparison with null has found a pointer. */
function blockForSuccess(module: Module, test: Instruction): Block | undefined {
  if (test.opcode !== "icmp" || !test.operands.some(isNull)) return undefined;
  const branch = localUses(test.block.body)
    .get(test)
    ?.find(({ user }) => user.opcode === "br")?.user;
  const label = branch?.operands[test.predicate!.text === "eq" ? 2 : 1];
  const block = label && targetBlock(label);
  const predecessors = block && controlFlow(block.body).predecessors[block.index]!;
  if (!predecessors || predecessors.length > maxPredecessors) return undefined;
  return predecessors.filter(({ terminator }) => mayRun(module, terminator!)).length === 1 ? block : undefined;
}

/** Whether an instruction may lead to a decision on whether its operand is null. */
function mayTest(module: Module, user: Instruction, operand: number): boolean {
  if (user.call) return libraryFunction(module, user.call) === undefined;
  if (user.opcode === "store") return operand === 0 && slotBehind(module, user.operands[1]!)?.escapes.length !== 0;
  return user.opcode !== "load" && user.opcode !== "ret" && !derivesPointer(user);
}

/** For the result of each `realloc`, the instructions that may test it. */
function testsOfResults(
  module: Module,
  body: Body,
  pointers: HeldPointers,
): ReadonlyMap<Root | undefined, Instruction[]> {
  const resizes = releasesIn(module, body).filter(({ kind }) => kind === "resize");
  const tests = new Map<Root | undefined, Instruction[]>(resizes.map(({ user }) => [user, []]));
  const releasing = new Set<Instruction>(releasesIn(module, body).map(({ user }) => user));
  for (const { instructions } of tests.size > 0 ? body.blocks : []) {
    for (const user of instructions) {
      user.operands.forEach((value, operand) => {
        const known = value.type.kind === "pointer" ? tests.get(pointers.placeOf(value)?.root) : undefined;
        if (known && !releasing.has(user) && mayTest(module, user, operand)) known.push(user);
      });
    }
  }
  return tests;
}

/** A `realloc` that fails leaves the old object alive. Code that never asks takes it for a success. */
function endsOf(module: Module, { user }: Release, tests: readonly Instruction[]): End[] {
  // After `new == old`, either pointer will do.
  if (tests.some(({ opcode, operands }) => opcode === "icmp" && !operands.some(isNull))) return [];
  const successes = tests.flatMap((test) => blockForSuccess(module, test) ?? []);
  return [
    { ...endAt(user), mayFail: tests.length > 0 },
    ...successes.map((block) => ({ ...endAt(user), block, index: -1 })),
  ];
}

function heapLives(module: Module, body: Body): Iterable<Life> {
  const pointers = new HeldPointers(module, body);
  const tests = testsOfResults(module, body, pointers);
  const lives = new Map<Root | undefined, Life>();
  for (const release of releasesIn(module, body)) {
    const place = pointers.placeOf(release.user.operands[release.operand]!);
    if (place?.offset === undefined) continue;
    const { root } = place;
    if (root.kind !== "parameter" && (root.kind !== "instruction" || root.opcode === "alloca")) continue;
    if (!lives.has(root)) lives.set(root, { births: root.kind === "instruction" ? [root] : [], ends: [], uses: [] });
    for (const end of endsOf(module, release, tests.get(release.user) ?? [])) lives.get(root)!.ends.push(end);
  }
  forEachPointerUse(module, body, (user, operand) => {
    lives.get(pointers.placeOf(user.operands[operand]!)?.root)?.uses.push({ user, operand });
  });
  return lives.values();
}

const noUses: readonly FreedUse[] = [];

/** The uses of heap objects that have been released. */
export const freedUses = defineBodyInModuleAnalysis((module, body): readonly FreedUse[] => {
  const releases = releasesIn(module, body);
  if (releases.length === 0 || !isWhole(body)) return noUses;
  const released = new Set(releases.map(({ user, operand }) => user.operands[operand]));
  const flow = new LifeFlow(module, body);
  return [...heapLives(module, body)]
    .flatMap((life) => flow.deadUses(life))
    .map((use) => ({ ...use, isRelease: released.has(use.user.operands[use.operand]) }));
});
