import table from "./data/sections.generated.js";

let namesByFormat: Map<string, ReadonlySet<string>> | undefined;

/** Whether the back end makes a section of this name by itself, and then cannot make a symbol of it. */
export function isStandardSection(format: "elf" | "coff", name: string): boolean {
  namesByFormat ??= new Map(
    table
      .split("\n")
      .map((row) => row.split(" "))
      .map(([key, ...names]) => [key!, new Set(names)]),
  );
  return namesByFormat.get(format)!.has(name);
}
