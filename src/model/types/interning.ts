// Equal types are one object, so `===` compares them.
import { aType, describe } from "../core/demands.js";
import { withText } from "../core/shown.js";
import { TypePrinter } from "../print/types.js";
import type { Type } from "./type.js";

/** A trie over the parts of types. It holds the parts weakly, so that the types of a module go with it. */
interface Slot {
  type?: Type;
  next?: WeakMap<Type, Slot>;
}

const roots = new Map<string, Slot>();

export function typeText(this: Type): string {
  return new TypePrinter().type(this);
}

/** All modules share a type, so nobody may change it or its lists. */
export function finishedType<Made extends Type>(made: Made): Made {
  for (const part of Object.values(made)) if (Array.isArray(part)) Object.freeze(part);
  return Object.freeze(withText<Made>(made, typeText)) as Made;
}

/** @param shape all that tells the type from others with the same parts */
export function intern<Made extends Type>(shape: string, parts: readonly Type[], make: () => Made): Made {
  let slot = roots.get(shape);
  if (!slot) roots.set(shape, (slot = {}));
  for (const part of parts) {
    if (!aType.fits(part)) throw new TypeError(`a type is made of types, and ${describe(part)} is none`);
    const next: WeakMap<Type, Slot> = (slot.next ??= new WeakMap());
    slot = next.get(part);
    if (!slot) next.set(part, (slot = {}));
  }
  return (slot.type ??= finishedType(make())) as Made;
}
