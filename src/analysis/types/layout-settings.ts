/** In bytes. */
export interface Alignments {
  readonly abi: number;
  readonly preferred: number;
}

export interface PointerSettings extends Alignments {
  readonly bits: number;
  readonly indexBits: number;
}

/** What a data layout string says. Pointers go by address space, and the other maps by width in bits. */
export interface LayoutSettings {
  readonly integers: Map<number, Alignments>;
  /** The keys of `integers`, rising. */
  integerWidths: readonly number[];
  readonly floats: Map<number, Alignments>;
  readonly vectors: Map<number, Alignments>;
  /** `ve`: a vector with no entry of its own is aligned as its elements are. */
  readonly alignsVectorsByElement: boolean;
  readonly pointers: Map<number, PointerSettings>;
  readonly nonIntegralSpaces: Set<number>;
  aggregate: Alignments;
  allocaSpace: number;
  programSpace: number;
}

const defaults = "i1:8-i8:8-i16:16-i32:32-i64:32:64-f16:16-f32:32-f64:64-f128:128-v64:64-v128:128-a:0:64-p:64:64";

const entryPattern = /^(ni|p[uezo]*|[ifvaAP])(\d*)(?:\([^)]*\))?((?::\d+)*)$/;

function alignments(abi: number, preferred = abi): Alignments {
  return { abi: Math.max(1, Math.ceil(abi / 8)), preferred: Math.max(1, Math.ceil(preferred / 8)) };
}

function applyEntry(settings: LayoutSettings, letters: string, key: number, fields: readonly number[]): void {
  const [first, second, preferred, indexBits] = fields;
  if (letters === "A") settings.allocaSpace = key;
  if (letters === "P") settings.programSpace = key;
  if (first === undefined) return;
  if (letters === "i") settings.integers.set(key, alignments(first, second));
  if (letters === "f") settings.floats.set(key, alignments(first, second));
  if (letters === "v") settings.vectors.set(key, alignments(first, second));
  if (letters === "a") settings.aggregate = alignments(first, second);
  if (letters === "ni") for (const space of fields) settings.nonIntegralSpaces.add(space);
  if (letters.startsWith("p") && first > 0 && second !== undefined) {
    settings.pointers.set(key, { ...alignments(second, preferred), bits: first, indexBits: indexBits ?? first });
    if (/[ue]/.test(letters)) settings.nonIntegralSpaces.add(key);
  }
}

/** Reads a data layout string over LLVM's defaults. It skips malformed entries, which a rule reports. */
export function readLayoutSettings(text: string): LayoutSettings {
  const settings: LayoutSettings = {
    integers: new Map(),
    integerWidths: [],
    floats: new Map(),
    vectors: new Map(),
    alignsVectorsByElement: text.split("-").includes("ve"),
    pointers: new Map(),
    nonIntegralSpaces: new Set(),
    aggregate: alignments(0),
    allocaSpace: 0,
    programSpace: 0,
  };
  for (const entry of `${defaults}-${text}`.split("-")) {
    const match = entryPattern.exec(entry);
    if (match) applyEntry(settings, match[1]!, Number(match[2]), match[3]!.split(":").slice(1).map(Number));
  }
  settings.integerWidths = [...settings.integers.keys()].sort((left, right) => left - right);
  return settings;
}
