import table from "./data/sections.generated.js";

/** Whether the back end makes a section of this name by itself, and then cannot make a symbol of it. */
export function isStandardSection(format: "elf" | "coff", name: string): boolean {
  return new RegExp(`^${format} .*`, "m").exec(table)![0].split(" ").includes(name, 1);
}
