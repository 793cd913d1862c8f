// The `str` functions.
import { defineFunction, perRun, type LibraryCall, type LibraryFunction, type Runtime } from "../library/interface.js";
import type { Address } from "../values.js";
import { advance, foundAt, heapString, loadPointer, storePointer } from "./access.js";
import { checkDisjoint } from "./mem-functions.js";
import { toLower } from "./ctype.js";
import type { FunctionTable } from "./table.js";

/** Where a scan ends: at the first byte that `stops`, or else at the NUL. It reads no further, so walking a long text stays linear. */
export function scan({ memory }: Runtime, start: Address, stops: (byte: number) => boolean): number {
  for (let index = 0; ; index++) {
    const byte = memory.readStringByte(start, index);
    if (byte === 0 || stops(byte)) return index;
  }
}

function compare({ memory }: Runtime, left: Address, right: Address, longest: number, foldsCase: boolean): number {
  for (let index = 0; index < longest; index++) {
    const [one, other] = [memory.readStringByte(left, index), memory.readStringByte(right, index)];
    const difference = foldsCase ? toLower(one) - toLower(other) : one - other;
    if (difference !== 0 || one === 0) return difference;
  }
  return 0;
}

function defineComparisons(whole: string, bounded: string, foldsCase: boolean): FunctionTable {
  return {
    [whole]: defineFunction("int", ["pointer", "pointer"], ({ runtime }, left, right) =>
      compare(runtime, left, right, Infinity, foldsCase),
    ),
    [bounded]: defineFunction("int", ["pointer", "pointer", "size_t"], ({ runtime }, left, right, longest) =>
      compare(runtime, left, right, longest, foldsCase),
    ),
  };
}

/** Returns the address of the NUL that it wrote. */
function copy(call: LibraryCall, to: Address, from: Address, longest = Infinity): Address {
  const text = call.runtime.memory.readString(from, longest);
  checkDisjoint(call, to, from, Math.min(text.length + 1, longest));
  call.runtime.memory.writeString(to, text);
  return advance(call.runtime, to, text.length);
}

/** Fills all `size` bytes, and returns where the text ends. */
function copyPadded({ runtime }: LibraryCall, to: Address, from: Address, size: number): Address {
  const text = runtime.memory.readString(from, size);
  runtime.memory.fill(to, 0, size);
  runtime.memory.writeBytes(to, text);
  return advance(runtime, to, text.length);
}

function endOf(runtime: Runtime, text: Address): Address {
  return advance(
    runtime,
    text,
    scan(runtime, text, () => false),
  );
}

/** The length of the run of bytes that are in the set, or of those that are not. */
function span(runtime: Runtime, text: Address, set: Address, takesMembers: boolean): number {
  const members = runtime.memory.readString(set);
  return scan(runtime, text, (byte) => members.includes(String.fromCharCode(byte)) !== takesMembers);
}

function findByte(runtime: Runtime, text: Address, code: number): Address {
  return advance(
    runtime,
    text,
    scan(runtime, text, (byte) => byte === (code & 0xff)),
  );
}

function findText(runtime: Runtime, text: Address, sought: string): number {
  const { memory } = runtime;
  // Ever longer prefixes, so that a match near the start costs little.
  for (let length = 2 * sought.length + 64; ; length *= 2) {
    const prefix = memory.readString(text, length);
    const index = prefix.indexOf(sought);
    if (index >= 0 || prefix.length < length) return index;
  }
}

/** Cuts the text at its first delimiter. Returns what follows, or undefined if it has none. */
function cut(runtime: Runtime, text: Address, delimiters: Address): Address | undefined {
  const end = advance(runtime, text, span(runtime, text, delimiters, false));
  if (runtime.memory.readByte(end) === 0) return undefined;
  runtime.memory.writeString(end, "");
  return advance(runtime, end, 1);
}

function nextToken(runtime: Runtime, text: Address, delimiters: Address): [token: Address, rest: Address] {
  const token = advance(runtime, text, span(runtime, text, delimiters, true));
  if (runtime.memory.readByte(token) === 0) return [0, token];
  return [token, cut(runtime, token, delimiters) ?? endOf(runtime, token)];
}

const tokenizer = perRun((): { rest: Address } => ({ rest: 0 }));

/** For a function that returns its first argument. */
function defineWriter(write: (call: LibraryCall, to: Address, from: Address) => unknown): LibraryFunction {
  return defineFunction("pointer", ["pointer", "pointer"], (call, to, from) => {
    write(call, to, from);
    return to;
  });
}

export const stringFunctions: FunctionTable = {
  strlen: defineFunction("size_t", ["pointer"], ({ runtime }, text) => scan(runtime, text, () => false)),
  strnlen: defineFunction(
    "size_t",
    ["pointer", "size_t"],
    ({ runtime }, text, longest) => runtime.memory.readString(text, longest).length,
  ),
  ...defineComparisons("strcmp strcoll", "strncmp", false),
  ...defineComparisons("strcasecmp _stricmp", "strncasecmp _strnicmp", true),

  "strcpy __strcpy_chk": defineWriter(copy),
  "stpcpy __stpcpy_chk": defineFunction("pointer", ["pointer", "pointer"], (call, to, from) => copy(call, to, from)),
  "strcat __strcat_chk": defineWriter((call, to, from) => copy(call, endOf(call.runtime, to), from)),
  "strncpy __strncpy_chk": defineFunction("pointer", ["pointer", "pointer", "size_t"], (call, to, from, size) => {
    copyPadded(call, to, from, size);
    return to;
  }),
  stpncpy: defineFunction("pointer", ["pointer", "pointer", "size_t"], copyPadded),
  "strncat __strncat_chk": defineFunction("pointer", ["pointer", "pointer", "size_t"], (call, to, from, longest) => {
    copy(call, endOf(call.runtime, to), from, longest);
    return to;
  }),
  strlcpy: defineFunction("size_t", ["pointer", "pointer", "size_t"], (call, to, from, size) => {
    if (size > 0) copy(call, to, from, size - 1);
    return call.runtime.memory.readString(from).length;
  }),
  "strdup __strdup _strdup": defineFunction("pointer", ["pointer"], ({ runtime, name }, text) =>
    heapString(runtime, name, runtime.memory.readString(text)),
  ),
  strndup: defineFunction("pointer", ["pointer", "size_t"], ({ runtime, name }, text, longest) =>
    heapString(runtime, name, runtime.memory.readString(text, longest)),
  ),

  "strchr index": defineFunction("pointer", ["pointer", "int"], ({ runtime }, text, code) => {
    const found = findByte(runtime, text, code);
    return runtime.memory.readByte(found) === (code & 0xff) ? found : 0;
  }),
  strchrnul: defineFunction("pointer", ["pointer", "int"], ({ runtime }, text, code) => findByte(runtime, text, code)),
  "strrchr rindex": defineFunction("pointer", ["pointer", "int"], ({ runtime }, text, code) =>
    foundAt(runtime, text, `${runtime.memory.readString(text)}\0`.lastIndexOf(String.fromCharCode(code & 0xff))),
  ),
  strstr: defineFunction("pointer", ["pointer", "pointer"], ({ runtime }, text, sought) =>
    foundAt(runtime, text, findText(runtime, text, runtime.memory.readString(sought))),
  ),
  strspn: defineFunction("size_t", ["pointer", "pointer"], ({ runtime }, text, set) => span(runtime, text, set, true)),
  strcspn: defineFunction("size_t", ["pointer", "pointer"], ({ runtime }, text, set) =>
    span(runtime, text, set, false),
  ),
  strpbrk: defineFunction("pointer", ["pointer", "pointer"], ({ runtime }, text, set) => {
    const found = advance(runtime, text, span(runtime, text, set, false));
    return runtime.memory.readByte(found) === 0 ? 0 : found;
  }),

  strtok: defineFunction("pointer", ["pointer", "pointer"], ({ runtime }, text, delimiters) => {
    const state = tokenizer(runtime);
    const [token, rest] = nextToken(runtime, text === 0 ? state.rest : text, delimiters);
    state.rest = rest;
    return token;
  }),
  strtok_r: defineFunction("pointer", ["pointer", "pointer", "pointer"], ({ runtime }, text, delimiters, saved) => {
    const [token, rest] = nextToken(runtime, text === 0 ? loadPointer(runtime, saved) : text, delimiters);
    storePointer(runtime, saved, rest);
    return token;
  }),
  strsep: defineFunction("pointer", ["pointer", "pointer"], ({ runtime }, saved, delimiters) => {
    const token = loadPointer(runtime, saved);
    if (token !== 0) storePointer(runtime, saved, cut(runtime, token, delimiters) ?? 0);
    return token;
  }),
};
