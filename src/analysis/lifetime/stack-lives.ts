import type { Body } from "../../ir/functions.js";
import { intrinsicName, type Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { definingInstruction } from "../../ir/values.js";
import { defineBodyInModuleAnalysis } from "../body-in-module.js";
import { precedes } from "../flow/dominators.js";
import { isStaticAlloca } from "../memory/memory-objects.js";
import { tracerOf } from "../memory/stack-slots.js";
import { forEachPointerUse } from "../memory/pointer-uses.js";
import { endAt, isWhole, LifeFlow, type DeadUse, type Life } from "./lives.js";

/** Bounds the pairs of an `alloca` and an `llvm.stackrestore` that are compared. */
const maxPairs = 10_000;

function calls({ call }: Instruction, prefix: string): boolean {
  return call !== undefined && intrinsicName(call)?.startsWith(prefix) === true;
}

/** An `llvm.stackrestore` gives back what was allocated since its `llvm.stacksave`, but for the fixed frame. */
function addRestores(module: Module, lives: ReadonlyMap<Instruction, Life>, restores: readonly Instruction[]): void {
  const dynamic = [...lives.keys()].filter((alloca) => alloca.block.index > 0 || !isStaticAlloca(alloca));
  if (dynamic.length * restores.length > maxPairs) return;
  for (const restore of restores) {
    const save = definingInstruction(tracerOf(module).value(restore.operands[1]!));
    if (!save || !calls(save, "llvm.stacksave")) continue;
    for (const alloca of dynamic) {
      if (precedes(save, alloca) && precedes(alloca, restore)) lives.get(alloca)!.ends.push(endAt(restore));
    }
  }
}

function slotLives(module: Module, body: Body): Iterable<Life> {
  const tracer = tracerOf(module);
  const lives = new Map<Instruction, Life>();
  const restores: Instruction[] = [];
  forEachPointerUse(module, body, (user, operand) => {
    if (calls(user, "llvm.stackrestore")) return void restores.push(user);
    const pointer = user.operands[operand]!;
    const alloca = tracer.slot(pointer);
    if (!alloca) return;
    let life = lives.get(alloca);
    if (!life) lives.set(alloca, (life = { births: [alloca], ends: [], uses: [] }));
    if (!calls(user, "llvm.lifetime.")) life.uses.push({ user, operand });
    else if (calls(user, "llvm.lifetime.start")) life.births.push(user);
    // Before LLVM 22, a marker on a pointer into the middle of a slot does not end its life.
    else if (tracer.offsetFrom(tracer.origin(pointer)!, pointer) === 0) life.ends.push(endAt(user));
  });
  if (restores.length > 0) addRestores(module, lives, restores);
  return lives.values();
}

/** The uses of stack slots after `llvm.lifetime.end` or `llvm.stackrestore`, by that call. */
export const deadSlotUses = defineBodyInModuleAnalysis((module, body): ReadonlyMap<Instruction, readonly DeadUse[]> => {
  const found = new Map<Instruction, DeadUse[]>();
  if (!isWhole(body)) return found;
  const flow = new LifeFlow(module, body);
  for (const life of slotLives(module, body)) {
    for (const use of flow.deadUses(life)) if (!found.get(use.end.cause)?.push(use)) found.set(use.end.cause, [use]);
  }
  return found;
});
