// Turns the stack slots that are only loaded and stored into values, with a phi wherever paths meet.
import { Builder, constant, dominatorsOf, type Alloca, type Block, type Func, type Phi, type Value } from "irsem/ir";

function isPlain(slot: Alloca): boolean {
  return slot.users.every((user) => {
    if (user.kind === "load") return !user.volatile && user.type === slot.allocatedType;
    return user.kind === "store" && !user.volatile && user.value !== slot && user.value.type === slot.allocatedType;
  });
}

/** @param order the blocks, each after all that dominate it */
function promote(slot: Alloca, order: readonly Block[]): void {
  const atEnd = new Map<Block, Value>();
  const phis: Phi[] = [];
  for (const block of order) {
    const { predecessors } = block;
    let value = atEnd.get(predecessors[0]!) ?? constant.undef(slot.allocatedType);
    if (predecessors.length > 1) phis.push((value = new Builder(block).phi(slot.allocatedType, slot.name)));
    for (const access of block.instructions) {
      if (access.kind === "load" && access.pointer === slot) access.replaceWith(value);
      if (access.kind !== "store" || access.pointer !== slot) continue;
      value = access.value;
      access.remove();
    }
    atEnd.set(block, value);
  }
  for (const phi of phis) for (const from of phi.block!.predecessors) phi.addIncoming(atEnd.get(from)!, from);
  slot.remove();
}

/** All blocks of the function have to be reachable. */
export function promoteSlots(func: Func): void {
  const order = dominatorsOf(func).reversePostorder;
  for (const slot of func.entry!.instructions)
    if (slot.kind === "alloca" && !slot.count && isPlain(slot)) promote(slot, order);
}
