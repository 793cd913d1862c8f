// The rules of a file share one model, so none of them may change it.
import type { Module } from "../model/index.js";
import { equalBytes } from "../source/bytes.js";

function refuse(): never {
  throw new TypeError("the map is read-only");
}

const refusals: PropertyDescriptorMap = { set: { value: refuse }, delete: { value: refuse }, clear: { value: refuse } };

/**
 * Makes all that a module reaches unchangeable, without recursion. JavaScript cannot freeze the bytes of a string.
 * @returns a function that puts those bytes back, and tells whether any had been changed
 */
export function freeze(module: Module): () => boolean {
  const pending: object[] = [];
  const strings: { readonly bytes: Uint8Array; readonly original: Uint8Array }[] = [];
  const reach = (part: unknown): void => {
    if (typeof part !== "object" || part === null || !Object.isExtensible(part)) return;
    if (part instanceof Uint8Array) strings.push({ bytes: part, original: new Uint8Array(part) });
    else pending.push(Object.freeze(prepared(part)));
  };
  reach(module);
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part instanceof Map || Array.isArray(part)) part.forEach((item: unknown) => reach(item));
    else for (const key in part) reach(part[key as keyof object]);
  }
  return () => {
    const changed = strings.filter(({ bytes, original }) => !equalBytes(bytes, original));
    for (const { bytes, original } of changed) bytes.set(original);
    return changed.length > 0;
  };
}

/** Does what freezing cannot: it locks maps, and fills what would be filled on first reading. */
function prepared(part: object): object {
  if (part instanceof Map) return Object.defineProperties(part, refusals);
  const { kind } = part as { kind?: string };
  if (kind === "module") void (part as Module).addressSpaces;
  else if (kind === undefined) void (part as { items?: unknown }).items;
  return part;
}

/** Whether an error is what JavaScript throws at an attempt to change something frozen. */
export function isFromFreezing(error: unknown): boolean {
  return error instanceof TypeError && /read.only|not extensible|Cannot (delete|remove|redefine)/.test(error.message);
}
