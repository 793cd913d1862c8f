// Writes src/llvm/debug/dwarf-words.ts from the libraries of the installed LLVM releases.
// usage: npx tsx scripts/dwarf-words/main.ts
import { writeFileSync } from "node:fs";
import { llvmVersions } from "../../src/llvm/version.js";
import { askLibrary } from "../releases/installed.js";

const prefixes = `DW_TAG_ DW_ATE_ DW_LANG_ DW_LNAME_ DW_LLVM_LANG_DIALECT_ DW_CC_ DW_VIRTUALITY_ DW_APPLE_ENUM_KIND_
  DW_MACINFO_ DW_OP_ DIFlag DISPFlag`.split(/\s+/);

/** For each version, its words as `name=value`. */
const wordsByVersion = llvmVersions.map(
  (version) => new Set(askLibrary(version, new URL("list-words.cpp", import.meta.url))),
);

function dated(word: string): string {
  const knowing = wordsByVersion.flatMap((words, index) => (words.has(word) ? [index] : []));
  const [before, after] = [llvmVersions[knowing[0]! - 1], llvmVersions[knowing.at(-1)! + 1]];
  return `${word}${before ? `>${before}` : ""}${after ? `<${after}` : ""}`;
}

const everyWord = [...new Set(wordsByVersion.flatMap((words) => [...words]))];

const table = prefixes.map((prefix) => {
  const entries = everyWord.filter((word) => word.startsWith(prefix)).map((word) => dated(word).slice(prefix.length));
  const lines = `${entries.join(" ")} `.match(/.{1,115} /g)!.map((line) => `    ${line.trimEnd()}`);
  return `  ${prefix}: \`\n${lines.join("\n")}\`,\n`;
});

writeFileSync(
  new URL("../../src/llvm/debug/dwarf-words.ts", import.meta.url),
  `// Written by scripts/dwarf-words/main.ts.

/** By prefix, each word as \`name=value\`. \`>16\` marks one that came after that version, \`<19\` one that is gone in it. */
export const dwarfWords = {\n${table.join("")}} as const;\n`,
);
