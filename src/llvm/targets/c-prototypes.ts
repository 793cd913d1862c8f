import table from "./data/c-prototypes.generated.js";

/**
 * The letters of the table. `offset` is a type such as `off_t` or `time_t`, which has 32 or 64 bits on a 32-bit system.
 * `integer` is one whose width differs from system to system in other ways.
 */
const cTypes = {
  v: "void",
  p: "pointer",
  h: "short",
  i: "int",
  l: "long",
  q: "long long",
  z: "size_t",
  o: "offset",
  n: "integer",
  f: "float",
  d: "double",
  e: "long double",
} as const;

export type CType = (typeof cTypes)[keyof typeof cTypes];

export interface Prototype {
  readonly result: CType;
  readonly parameters: readonly CType[];
  readonly variadic: boolean;
  /** False if Windows lacks the function, or passes its values in another way. */
  readonly holdsOnWindows: boolean;
}

function readTable(): Map<string, Prototype> {
  const prototypes = new Map<string, Prototype>();
  for (const row of table.split("\n")) {
    const [letters = "", systems, ...names] = row.split(" ");
    const [result, ...parameters] = [...letters.replace(".", "")].map(
      (letter) => cTypes[letter as keyof typeof cTypes],
    );
    const prototype = {
      result: result!,
      parameters,
      variadic: letters.endsWith("."),
      holdsOnWindows: systems === "all",
    };
    for (const name of names) prototypes.set(name, prototype);
  }
  return prototypes;
}

let prototypes: Map<string, Prototype> | undefined;

export function findPrototype(name: string): Prototype | undefined {
  return (prototypes ??= readTable()).get(name);
}
