import { remembering } from "../source/remember.js";
import { inRange, type LlvmVersion } from "./version.js";
import { layoutFeatures } from "./versions/globals.js";

type Bounds = readonly [least: number, most: number];

/** A number in an entry of a data layout string. */
interface Field {
  readonly name: string;
  readonly bounds: Bounds;
  /** The bounds under `layoutFeatures.lenient`. */
  readonly lenient: Bounds;
  readonly isAlignment?: true;
  /** Nothing stands for 0. */
  readonly mayBeEmpty?: true;
}

interface EntryForm {
  readonly shape: string;
  /** The number right after the letters, if there is one, then those after each colon. */
  readonly fields: readonly Field[];
  readonly required: number;
  /** The last field may be repeated. */
  readonly repeats?: true;
}

const [max16, max24, max32] = [2 ** 16 - 1, 2 ** 24 - 1, 2 ** 32 - 1];

const size = (name: string): Field => ({ name, bounds: [1, max24], lenient: [1, max32] });
const alignment = (name: string, lenient: Bounds, least = 8): Field => {
  return { name, bounds: [least, max16], lenient, isAlignment: true };
};

const space: Field = { name: "address space", bounds: [0, max24], lenient: [0, max24] };
const typeSize: Field = { name: "size", bounds: [1, max24], lenient: [0, max24], mayBeEmpty: true };
const noSize: Field = { name: "size", bounds: [0, 0], lenient: [0, 0], mayBeEmpty: true };
const [abi, preferred, indexSize] = ["ABI alignment", "preferred alignment", "index size"];
const typePreferred = alignment(preferred, [0, max16 * 8]);

const typeForm = (letter: string): EntryForm => ({
  shape: `${letter}SIZE:ABI[:PREFERRED]`,
  fields: [typeSize, alignment(abi, [8, max16 * 8]), typePreferred],
  required: 2,
});
const singleForm = (shape: string, field: Field): EntryForm => ({ shape, fields: [field], required: 1 });

/** By the letters that start the entry. The first that fits counts. */
const forms: Readonly<Record<string, EntryForm>> = {
  "ni:": { shape: "ni:SPACE[:SPACE]...", fields: [size("address space")], required: 1, repeats: true },
  n: { shape: "nSIZE[:SIZE]...", fields: [size("size")], required: 1, repeats: true },
  i: typeForm("i"),
  f: typeForm("f"),
  v: typeForm("v"),
  a: { shape: "a:ABI[:PREFERRED]", fields: [noSize, alignment(abi, [0, max16 * 8], 0), typePreferred], required: 2 },
  p: {
    shape: "p[SPACE]:SIZE:ABI[:PREFERRED[:INDEX]]",
    fields: [
      { ...space, mayBeEmpty: true },
      size("size"),
      alignment(abi, [8, max32]),
      alignment(preferred, [8, max32]),
      size(indexSize),
    ],
    required: 3,
  },
  S: singleForm("SALIGNMENT", alignment("stack alignment", [0, max32])),
  Fi: singleForm("FiALIGNMENT", alignment("alignment", [0, max32])),
  Fn: singleForm("FnALIGNMENT", alignment("alignment", [0, max32])),
  A: singleForm("ASPACE", space),
  G: singleForm("GSPACE", space),
  P: singleForm("PSPACE", space),
};

/** The address spaces that every layout names: those of allocas, globals and the program. */
export const predefinedSpaceNames = ["A", "G", "P"];

/** `pu1(name):...`: flags, address space, name, and the rest. */
const pointerHead = /^p([uezo]*)(\d*)(?:\(([^:]+)\))?(:.*)$/s;

/** The name that an entry gives to an address space. */
export function spaceNameIn(entry: string): string | undefined {
  return pointerHead.exec(entry)?.[3];
}

function fieldFault(field: Field, text: string, lenient: boolean): string | undefined {
  if (text === "" && !field.mayBeEmpty) return `its ${field.name} is missing`;
  if (!/^\d*$/.test(text)) return `its ${field.name} is not a number`;
  const [least, most] = lenient ? field.lenient : field.bounds;
  const number = Number(text);
  if (field.isAlignment && number > 0 && (number < 8 || !Number.isInteger(Math.log2(number)))) {
    return `its ${field.name} is in bits, and must be a power of two from 8 up`;
  }
  if (number < least) return `its ${field.name} must be at least ${least}`;
  return number > most ? `its ${field.name} must be ${most > 0 ? `at most ${most}` : "left out"}` : undefined;
}

function relationFault(
  letters: string,
  numbers: ReadonlyMap<string, number>,
  version: LlvmVersion,
): string | undefined {
  const get = (name: string): number => numbers.get(name) ?? NaN;
  if (Math.max(get(preferred), 8) < get(abi)) return `its ${preferred} is less than its ${abi}`;
  if (letters === "i" && get("size") === 8 && get(abi) !== 8 && !inRange(version, layoutFeatures.overalignedByte)) {
    return `the ${abi} of \`i8\` must be 8`;
  }
  const isIndexTooWide = get(indexSize) > get("size") && !inRange(version, layoutFeatures.indexWiderThanPointer);
  return isIndexTooWide ? `its ${indexSize} is more than the size of the pointer` : undefined;
}

function numericFault(entry: string, version: LlvmVersion): string | undefined {
  const letters = Object.keys(forms).find((prefix) => entry.startsWith(prefix));
  if (letters === undefined) return "no entry starts like this";
  const { shape, fields, required, repeats } = forms[letters]!;
  const lenient = inRange(version, layoutFeatures.lenient);
  const parts = entry.slice(letters.length).split(":");
  if (parts.length < required || (parts.length > fields.length && !repeats && !lenient)) {
    return `it must have the form \`${shape}\``;
  }
  const numbers = new Map<string, number>();
  for (const [index, text] of parts.entries()) {
    const field = fields[repeats ? 0 : index];
    if (!field) break;
    const fault = fieldFault(field, text, lenient);
    if (fault) return fault;
    numbers.set(field.name, Number(text));
  }
  return relationFault(letters, numbers, version);
}

function pointerFault(entry: string, version: LlvmVersion): string | undefined {
  const match = inRange(version, layoutFeatures.pointerFlagsAndNames) && pointerHead.exec(entry);
  if (!match) return numericFault(entry, version);
  const [, flags = "", number, name = "", rest] = match;
  const nullFlags = flags.replace(/[ue]/g, "");
  if (nullFlags && !inRange(version, layoutFeatures.nullPointerFlags))
    return `this version has no flag \`${nullFlags[0]}\``;
  if (nullFlags.length > 1) return "it takes only one `z` or `o`";
  if (flags !== nullFlags && Number(number) === 0)
    return "address space 0 takes no flags for unstable or external pointers";
  if (predefinedSpaceNames.includes(name)) return `the name \`${name}\` is predefined`;
  return numericFault(`p${number}${rest}`, version);
}

/** Why LLVM refuses one of the entries between the dashes of a data layout string. */
export function layoutEntryFault(entry: string, version: LlvmVersion): string | undefined {
  const lenient = inRange(version, layoutFeatures.lenient);
  if (lenient && entry.indexOf(":") === entry.length - 1) return "nothing follows its colon";
  if (entry === "ve") {
    return inRange(version, layoutFeatures.elementAlignedVectors) ? undefined : "this version has no such entry";
  }
  switch (entry[0]) {
    case "s":
      return undefined;
    case "e":
    case "E":
      return lenient || entry.length === 1 ? undefined : "the byte order is a single letter";
    case "m":
      return /^m:[aelmowx]$/.test(entry) ? undefined : "the mangling is `m:` and one of a, e, l, m, o, w and x";
    case "p":
      return pointerFault(entry, version);
    default:
      return numericFault(entry, version);
  }
}

export interface FaultyLayoutEntry {
  readonly entry: string;
  readonly offset: number;
  readonly fault: string;
  /** Whether an earlier entry gives the same name to an address space. */
  readonly isTaken: boolean;
}

export const faultyLayoutEntries = remembering((text: string, version: LlvmVersion): readonly FaultyLayoutEntry[] => {
  const faulty: FaultyLayoutEntry[] = [];
  const spaceNames = new Set<string | undefined>();
  let offset = 0;
  for (const entry of text === "" ? [] : text.split("-")) {
    const name = spaceNameIn(entry);
    const isTaken = name !== undefined && spaceNames.has(name);
    spaceNames.add(name);
    const fault = layoutEntryFault(entry, version) ?? (isTaken ? "its name is already taken" : undefined);
    if (fault) faulty.push({ entry, offset, fault, isTaken });
    offset += entry.length + 1;
  }
  return faulty;
});
