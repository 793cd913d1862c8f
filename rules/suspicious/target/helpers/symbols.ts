// How the back end spells a global in assembly and in object files.
import { defineModuleAnalysis } from "../../../../src/analysis/analysis.js";
import { targetOf } from "../../../../src/analysis/target.js";
import type { GlobalValue } from "../../../../src/ir/globals.js";
import { defaultLayout } from "../../../../src/llvm/targets/platforms.js";

export interface Spelling {
  readonly format: "elf" | "coff" | "other";
  /** What stands before every name. */
  readonly prefix: string;
  /** What stands before that for a `private` global, and makes the assembler drop the symbol. */
  readonly privatePrefix: string;
}

const elf: Spelling = { format: "elf", prefix: "", privatePrefix: ".L" };

/** By the letter of the data layout's `m:` entry. */
const spellings: Readonly<Record<string, Spelling>> = {
  e: elf,
  m: { format: "elf", prefix: "", privatePrefix: "$" },
  o: { format: "other", prefix: "_", privatePrefix: "L" },
  w: { format: "coff", prefix: "", privatePrefix: ".L" },
  x: { format: "coff", prefix: "_", privatePrefix: "L" },
};

/** A module for no particular target is taken for ELF. `false` if the target is not known well enough. */
export const spellingOf = defineModuleAnalysis((module): Spelling | false => {
  const { triple, platform } = targetOf(module);
  if (triple !== "" && !platform) return false;
  if (platform?.architecture.startsWith("wasm")) return { ...elf, format: "other" };
  const letter = /(?:^|-)m:(\w)/.exec(
    platform ? defaultLayout(platform, module.version) : (module.dataLayout?.text ?? ""),
  );
  return letter ? (spellings[letter[1]!] ?? false) : !platform && elf;
});

/** A name that starts with the byte 1 is written as it is. */
export function symbolOf({ prefix, privatePrefix }: Spelling, { name, linkage }: GlobalValue): string {
  if (name.text.startsWith("\x01")) return name.text.slice(1);
  return (linkage?.text === "private" ? privatePrefix : "") + prefix + name.text;
}
