// `memory(...)` for versions that tell fewer places apart. What comes out allows all that the attribute allowed.
import type { Attribute } from "../../src/ir/attributes.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { callForms } from "../../src/llvm/versions/calls.js";

/** By position, reading is 1 and writing is 2. */
export const accessKinds = ["none", "read", "write", "readwrite"];

/** The memory that has no name of its own. */
const other = "";

/** It stands for all of its numbered parts. */
export const targetMemory = "target_mem";

/** Each with the location that held it before it had a name. */
export const memoryLocations = new Map<string, { readonly versions: VersionRange; readonly partOf?: string }>([
  ["argmem", { versions: {} }],
  ["inaccessiblemem", { versions: {} }],
  ["errnomem", { versions: callForms.errnoMemory, partOf: other }],
  [targetMemory, { versions: callForms.allTargetMemory }],
  ["target_mem0", { versions: callForms.targetMemory, partOf: "inaccessiblemem" }],
  ["target_mem1", { versions: callForms.targetMemory, partOf: "inaccessiblemem" }],
]);

/** The access to each location that a version knows. Undefined if no version takes the attribute. */
function accesses({ args }: Attribute, has: (range: VersionRange) => boolean): Map<string, number> | undefined {
  const written = new Map<string, number>();
  for (const [index, { label, word }] of args.entries()) {
    const isPlaced = label === other ? index === 0 : memoryLocations.has(label);
    if (!isPlaced || !accessKinds.includes(word)) return undefined;
    written.set(label, accessKinds.indexOf(word));
  }
  const fallback = written.get(other) ?? 0;
  const known = new Map([[other, fallback]]);
  for (const [name, { versions, partOf }] of memoryLocations) {
    if (name === targetMemory) continue;
    const access = written.get(name) ?? (name.startsWith(targetMemory) ? written.get(targetMemory) : undefined);
    const holder = partOf === undefined || has(versions) ? name : partOf;
    known.set(holder, (known.get(holder) ?? 0) | (access ?? fallback));
  }
  return known;
}

/** The attribute without the locations that a version lacks. */
export function memoryAttributeFor(attribute: Attribute, has: (range: VersionRange) => boolean): string | undefined {
  const known = accesses(attribute, has);
  if (!known) return undefined;
  const fallback = known.get(other)!;
  const named = [...known].flatMap(([name, access]) => (access === fallback ? [] : `${name}: ${accessKinds[access]}`));
  return `memory(${(fallback === 0 && named.length > 0 ? named : [accessKinds[fallback], ...named]).join(", ")})`;
}

const accessWords = ["readnone", "readonly", "writeonly", ""];

/** The words that came before `memory(...)`; empty where they can promise nothing. */
export function memoryWordsFor(attribute: Attribute): string | undefined {
  const known = accesses(attribute, () => false);
  if (!known) return undefined;
  const [rest, argument, inaccessible] = [known.get(other)!, known.get("argmem")!, known.get("inaccessiblemem")!];
  const both = argument && inaccessible && "inaccessiblemem_or_argmemonly";
  const place = !rest && (both || (argument && "argmemonly") || (inaccessible && "inaccessiblememonly"));
  return [place, accessWords[rest | argument | inaccessible]].filter(Boolean).join(" ");
}
