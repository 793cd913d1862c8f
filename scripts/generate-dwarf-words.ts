// Writes src/llvm/debug/dwarf-words.ts from the headers of Debian's llvm-N-dev packages.
// usage: npx tsx scripts/generate-dwarf-words.ts
import { readFileSync, writeFileSync } from "node:fs";

const packagedVersions = [14, 15, 16, 19, 22];

type Word = readonly [name: string, value: number];

function header(version: number, path: string): string {
  return readFileSync(`/usr/include/llvm-${version}/llvm/${path}`, "utf8");
}

/** `0x10`, `3`, `(1u << 4)` or `(1 << 2) | (1 << 5)` */
function evaluate(expression: string): number {
  return expression.split("|").reduce((value, term) => {
    const [base, shift = 0] = term.match(/0x[\da-f]+|\d+/gi)!.map(Number);
    return value + base! * 2 ** shift;
  }, 0);
}

function macroWords(version: number, path: string, macro: string): Word[] {
  const uses = header(version, path).matchAll(new RegExp(`^HANDLE_${macro}\\(([^,]+),\\s*(\\w+)`, "gm"));
  return [...uses].map(([, value, name]) => [name!, evaluate(value!)]);
}

function dwarfWords(macro: string): (version: number) => Word[] {
  return (version) => macroWords(version, "BinaryFormat/Dwarf.def", macro);
}

function enumWords(version: number, pattern: RegExp): Word[] {
  return [...header(version, "BinaryFormat/Dwarf.h").matchAll(pattern)].map(([, name, value]) => [
    name!,
    Number(value),
  ]);
}

/** The parser knows neither `Zero` nor `Largest`. */
function flagWords(macro: string): (version: number) => Word[] {
  return (version) =>
    macroWords(version, "IR/DebugInfoFlags.def", macro).filter(([name]) => name !== "Zero" && name !== "Largest");
}

const families: Record<string, (version: number) => Word[]> = {
  DW_TAG_: dwarfWords("DW_TAG"),
  DW_ATE_: dwarfWords("DW_ATE"),
  DW_LANG_: dwarfWords("DW_LANG"),
  DW_LNAME_: dwarfWords("DW_LNAME"),
  DW_CC_: dwarfWords("DW_CC"),
  DW_VIRTUALITY_: dwarfWords("DW_VIRTUALITY"),
  DW_APPLE_ENUM_KIND_: dwarfWords("DW_APPLE_ENUM_KIND"),
  DW_MACINFO_: (version) => enumWords(version, /^ +DW_MACINFO_(\w+) = (0x\w+)/gm),
  DW_OP_: (version) => [...dwarfWords("DW_OP")(version), ...enumWords(version, /^ +DW_OP_(LLVM_\w+) = (0x\w+)/gm)],
  DIFlag: flagWords("DI_FLAG"),
  DISPFlag: flagWords("DISP_FLAG"),
};

/** A word counts as known in every release that lies between packaged ones, unless both lack it. */
function entries(wordsOf: (version: number) => Word[]): string[] {
  const byVersion = packagedVersions.map((version) => new Map(wordsOf(version)));
  return [...new Map(byVersion.flatMap((words) => [...words]))].map(([name, value]) => {
    const knowing = byVersion.flatMap((words, index) => (words.has(name) ? [index] : []));
    const [before, after] = [packagedVersions[knowing[0]! - 1], packagedVersions[knowing.at(-1)! + 1]];
    return `${name}=${value}${before ? `>${before}` : ""}${after ? `<${after}` : ""}`;
  });
}

const table = Object.entries(families).map(([prefix, wordsOf]) => {
  const lines = `${entries(wordsOf).join(" ")} `.match(/.{1,115} /g)!.map((line) => `    ${line.trimEnd()}`);
  return `  ${prefix}: \`\n${lines.join("\n")}\`,\n`;
});

writeFileSync(
  new URL("../src/llvm/debug/dwarf-words.ts", import.meta.url),
  `// Written by scripts/generate-dwarf-words.ts.

/** By prefix, each word as \`name=value\`. \`>16\` marks one that came after that version, \`<19\` one that is gone in it. */
export const dwarfWords = {\n${table.join("")}} as const;\n`,
);
