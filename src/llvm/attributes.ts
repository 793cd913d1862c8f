import { argumentAttributes, plainAttributes, typeAttributes } from "./keywords.js";
import { inRange, type LlvmVersion, type VersionRange } from "./version.js";
import { callForms } from "./versions/calls.js";
import { keywordVersions } from "./versions/keywords.js";

/** `function` is the list after the parameters or arguments, and also that of a variable or a group. */
export type AttributePlace = "function" | "parameter" | "result";

/** The types that an attribute of a parameter or result fits. `value` is all but `void`, and `widenable` an integer or a byte. */
export type TypeDemand = "any" | "value" | "integer" | "widenable" | "integers" | "pointer" | "pointers" | "floats";

export interface AttributeTraits {
  readonly places: Readonly<Record<AttributePlace, boolean>>;
  readonly demand: TypeDemand;
  /** Whether it is valid depends on the function or call as a whole. */
  readonly contextual: boolean;
  /** Its own bit if it is in `parameterConflicts`, and the bits of those that it may not stand beside. */
  readonly bit: number;
  readonly excludes: number;
}

type Row = readonly [places: readonly AttributePlace[], demand: TypeDemand, names: string];

/** The row of every attribute that `valueAttributes` does not list. */
const functionsOnly: Row = [["function"], "any", ""];

const valueAttributes: readonly Row[] = [
  [["parameter", "result"], "any", "inreg noext"],
  [["parameter", "result"], "value", "noundef"],
  [["parameter", "result"], "widenable", "signext zeroext"],
  [["parameter", "result"], "integers", "range"],
  [["parameter", "result"], "floats", "nofpclass"],
  [["parameter", "result"], "pointers", "align"],
  [["parameter", "result"], "pointer", "dereferenceable dereferenceable_or_null noalias nonnull"],
  [["parameter"], "any", "immarg returned swiftasync swiftself"],
  [["parameter"], "integer", "allocalign"],
  [["parameter"], "pointer", "byref byval elementtype inalloca sret nest swifterror allocptr"],
  [["parameter"], "pointer", "captures nocapture dead_on_return dead_on_unwind initializes writable"],
  [["function", "parameter"], "any", "alignstack nofree writeonly"],
  [["function", "parameter"], "pointer", "preallocated readnone readonly"],
];

/** Those that a result may have only in some versions. */
export const laterOnResults: ReadonlyMap<string, VersionRange> = new Map<string, VersionRange>([
  ["alignstack", callForms.stackAlignmentOnResult],
  ["elementtype", callForms.elementTypeOnResult],
]);

const contextual = new Set([
  ...["nest", "returned", "sret", "swiftself", "swiftasync", "swifterror", "inalloca", "preallocated", "writable"],
  ...["immarg", "elementtype", "allocsize", "builtin", "jumptable", "speculatable", "denormal_fpenv"],
]);

/** String attributes of functions that are contextual in the same sense. */
export const contextualStringAttributes: ReadonlySet<string> = new Set([
  "aarch64_zt0_undef",
  "alloc-variant-zeroed",
  "modular-format",
  "vector-function-abi-variant",
]);

/** A parameter takes at most one attribute of each row. */
export const parameterConflicts: readonly (readonly string[])[] = [
  ["byval", "byref", "inalloca", "preallocated", "nest", "sret"],
  ["byval", "byref", "inalloca", "preallocated", "nest", "inreg"],
  ["readnone", "readonly", "writeonly"],
  ["readnone", "readonly", "writable"],
  ["inalloca", "readonly"],
  ["sret", "returned"],
  ["signext", "zeroext"],
];

function buildTable(version: LlvmVersion): ReadonlyMap<string, AttributeTraits> {
  const conflicting = [...new Set(parameterConflicts.flat())];
  const bitOf = (name: string): number => (conflicting.includes(name) ? 1 << conflicting.indexOf(name) : 0);
  const rows = new Map(valueAttributes.flatMap((row) => row[2].split(" ").map((name) => [name, row] as const)));
  const table = new Map<string, AttributeTraits>();
  for (const name of [...plainAttributes, ...typeAttributes, ...argumentAttributes]) {
    if (!inRange(version, keywordVersions[name] ?? {})) continue;
    const [places, demand] = rows.get(name) ?? functionsOnly;
    const rivals = parameterConflicts.filter((row) => row.includes(name)).flat();
    table.set(name, {
      places: {
        function: places.includes("function"),
        parameter: places.includes("parameter"),
        result: laterOnResults.has(name) ? inRange(version, laterOnResults.get(name)!) : places.includes("result"),
      },
      demand,
      contextual: contextual.has(name),
      bit: bitOf(name),
      excludes: rivals.reduce((mask, rival) => mask | bitOf(rival), 0) & ~bitOf(name),
    });
  }
  return table;
}

const tables = new Map<LlvmVersion, ReadonlyMap<string, AttributeTraits>>();

/** The attribute keywords of a version. */
export function attributeTable(version: LlvmVersion): ReadonlyMap<string, AttributeTraits> {
  let table = tables.get(version);
  if (table === undefined) tables.set(version, (table = buildTable(version)));
  return table;
}

/** The largest alignment of what a call passes by value, in the versions that lack `overAlignedArgument`. */
export const oldAlignmentLimit = 2 ** 14;
