import type { Instruction } from "../../../ir/instructions.js";
import { forEachPointer, type Fact } from "../domain/facts.js";
import type { MemoryObject } from "../domain/objects.js";
import type { Escape } from "../events.js";
import type { Machine } from "../walk/machine.js";

/** The values that a fact is on paths that can run. Once a branch has followed the join, it may have ruled some out. */
function certainOptions(machine: Machine, fact: Fact): readonly Fact[] {
  if (fact.kind === "aggregate") return fact.cells.flatMap(({ value }) => certainOptions(machine, value));
  if (fact.kind !== "choice") return [fact];
  return machine.state.lastChoice < fact.time ? fact.options : [];
}

/** The objects that a result points to, and those that it leads to through the heap. */
function reachableFrom(machine: Machine, results: readonly Fact[]): Set<MemoryObject> {
  const reached = new Set<MemoryObject>();
  const add = (fact: Fact): void => forEachPointer(fact, ({ object }) => reached.add(object));
  results.forEach(add);
  for (const object of reached) {
    if (object.kind !== "heap") continue;
    const cells = machine.state.cellsOf(object);
    machine.budget.spend(cells.length);
    for (const { value } of cells) certainOptions(machine, value).forEach(add);
  }
  return reached;
}

function isStillKept({ state }: Machine, slot: MemoryObject): boolean {
  const holder = slot.keptIn?.holder;
  if (holder?.exposedAt === undefined) return false;
  return state.cellsOf(holder).some(({ value }) => value.kind === "pointer" && value.object === slot);
}

/** Notes what the function that is being checked leaves behind. */
export function noteReturn(machine: Machine, ret: Instruction, result: Fact): void {
  const results = certainOptions(machine, result);
  const { slots } = machine.frame;
  const escapes: Escape[] = [];
  if (slots.length > 0) {
    const reached = reachableFrom(machine, results);
    machine.budget.spendOn(slots.length);
    for (const slot of slots) {
      const isInResult = reached.has(slot);
      const isForgotten = !isInResult && !isStillKept(machine, slot);
      if (isForgotten && (slot.keptIn?.holder.exposedAt === undefined || machine.state.endingOf(slot.keptIn.holder)))
        continue;
      const isDirect = results.some((it) => it.kind === "pointer" && it.object === slot);
      escapes.push({ slot, keptIn: isDirect ? undefined : slot.keptIn, isInResult, isForgotten });
    }
  }
  machine.events.push({ kind: "return", results, escapes, ...machine.moment(ret) });
}

export function noteDeadEnd(machine: Machine, unreachable: Instruction): void {
  const { followsUnknownCall } = machine.state;
  machine.events.push({ kind: "unreachable", followsUnknownCall, ...machine.moment(unreachable) });
}
