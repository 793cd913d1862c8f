// C lets a program take the address of a member of a packed struct. The access through it then claims the member's usual
// alignment, and common processors do not mind.
import type { Type } from "../../model/index.js";
import type { MemoryObject } from "./object.js";

/** Wider accesses become vector instructions, which do mind. */
const widestTolerated = 8;

function typesAt({ site, kind }: MemoryObject): Type[] {
  if (site.kind === "alloca") return [site.allocatedType];
  if (site.kind === "variable") return [site.valueType];
  if (kind !== "stack" || !("argumentAttributes" in site)) return [];
  // The copy of a `byval` argument.
  return site.argumentAttributes
    .flat()
    .flatMap((given) => (typeof given === "object" && given.kind === "type" ? [given.type] : []));
}

export function toleratesMisalignment(object: MemoryObject, alignment: number): boolean {
  if (alignment > widestTolerated) return false;
  // A set's iterator also visits what is added on the way.
  const types = new Set(typesAt(object));
  for (const type of types) {
    if (type.kind === "array") types.add(type.element);
    if (type.kind !== "struct") continue;
    // The type that clang gives an initializer may not say that it is packed, but its alignment does.
    if (type.packed || object.alignment === 1) return true;
    for (const member of type.members) types.add(member);
  }
  return false;
}
