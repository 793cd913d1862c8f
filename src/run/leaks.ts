// Heap objects that nothing points to any more when the program exits.
import { RunRule } from "../engine/own-rules.js";
import { count } from "../ir/wording.js";
import type { Machine } from "./machine.js";
import type { MemoryObject } from "./memory/object.js";
import { scalarIn, Pointer, type Site, type Value } from "./values.js";
import { bytes } from "./wording.js";
import { types } from "../model/index.js";

function unreachableObjects({ heap, memory, stack, globals, target }: Machine): MemoryObject[] {
  const reached = new Set([...globals.objects, ...stack.slots]);
  const reach = (value: Value): void => {
    if (Array.isArray(value)) return value.forEach(reach);
    const scalar = scalarIn(value);
    // A register does not know its type, so this may be a float.
    if (typeof scalar === "number" && !Number.isInteger(scalar)) return;
    const pointer = memory.resolve(scalar);
    if (pointer instanceof Pointer && !pointer.object.endedAt) reached.add(pointer.object);
  };
  for (const { registers } of stack.frames()) registers.forEach(reach);
  const word = target.shapeOf(types.ptr);
  // A set's iterator also visits what is added on the way.
  for (const object of reached) {
    for (let offset = 0; offset + word.size <= object.size; offset += word.size)
      reach(memory.typed.read(word, object, offset));
  }
  return [...heap.live!].filter((object) => !reached.has(object));
}

/** One fault for each place that allocates. */
export function reportLeaks(machine: Machine): void {
  const bySite = new Map<Site, MemoryObject[]>();
  for (const object of unreachableObjects(machine)) {
    if (!bySite.get(object.site)?.push(object)) bySite.set(object.site, [object]);
  }
  for (const [site, objects] of bySite) {
    const total = objects.reduce((sum, { size }) => sum + size, 0);
    const message = `${count(objects.length, "object")} from here, with ${bytes(total)}, ${objects.length === 1 ? "is" : "are"} never freed`;
    const notes = ["nothing points to the memory when the program exits"];
    machine.faults.found.push({ rule: RunRule.memoryLeak, site, message, notes, stack: undefined, stops: false });
  }
}
