// Reads what a function's attributes say about the memory that it may change.
import type { Attribute, AttributeList } from "../../ir/attributes.js";

/** `other` is all that is not reached through an argument, such as globals. */
export type Location = "argmem" | "inaccessiblemem" | "other";

/** The attributes of LLVM 15 and before, and where they still allow writes. */
const keywordPromises = new Map<string, readonly Location[]>([
  ["readnone", []],
  ["readonly", []],
  ["argmemonly", ["argmem"]],
  ["inaccessiblememonly", ["inaccessiblemem"]],
  ["inaccessiblemem_or_argmemonly", ["argmem", "inaccessiblemem"]],
]);

function allowsWrite({ name, args }: Attribute, location: Location): boolean {
  if (name !== "memory") return keywordPromises.get(name)?.includes(location) ?? true;
  const stated = args.findLast(({ label }) => label === location) ?? args.find(({ label }) => label === "");
  // `errno` is a global like any other to look at.
  const errno = location === "other" ? args.find(({ label }) => label === "errnomem") : undefined;
  return stated?.word.endsWith("write") === true || errno?.word.endsWith("write") === true;
}

/** The attribute that rules out a write, whichever of these locations it goes to. */
export function forbiddingAttribute(attributes: AttributeList, locations: readonly Location[]): Attribute | undefined {
  for (const attribute of attributes) {
    if (attribute.isString || (attribute.name !== "memory" && !keywordPromises.has(attribute.name))) continue;
    if (!locations.some((location) => allowsWrite(attribute, location))) return attribute;
  }
  return undefined;
}
