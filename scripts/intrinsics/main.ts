// Writes src/llvm/intrinsics/data from the installed LLVM releases. See docs/intrinsics.md.
// usage: npm run intrinsics
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { encodeTable, type TableEntry } from "../../src/llvm/intrinsics/encoding.js";
import { llvmVersions } from "../../src/llvm/version.js";
import { developmentPrefix } from "../releases/installed.js";
import { readDescriptors } from "./descriptors.js";
import { readRecords } from "./records.js";

const folder = new URL("../../src/llvm/intrinsics/data/", import.meta.url);
const header = `// Made by \`npm run intrinsics\` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.\n`;

function withoutPointees(signature: string): string {
  return signature.replace(/(ptr:\d+)>[\w:>]+/g, "$1");
}

/** By target and then by name, the signature in each version. */
const targets = new Map<string, Map<string, (string | undefined)[]>>();
llvmVersions.forEach((version, column) => {
  const prefix = developmentPrefix(version);
  const definitions = prefix ? readRecords(prefix) : readDescriptors(version);
  console.log(`LLVM ${version}: ${definitions.length} intrinsics`);
  for (const { name, target, signature } of definitions) {
    const key = target || "generic";
    if (!targets.has(key)) targets.set(key, new Map());
    const signatures = targets.get(key)!.get(name) ?? [];
    // Versions with opaque pointers ignore pointees, so they can share the signature of one that has them.
    signatures[column] = signatures.find((older) => older && withoutPointees(older) === signature) ?? signature;
    targets.get(key)!.set(name, signatures);
  }
});

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
const names = [...targets.keys()].sort();
for (const target of names) {
  const entries = [...targets.get(target)!].map(([name, signatures]): TableEntry => ({ name, signatures }));
  writeFileSync(
    new URL(`${target}.generated.ts`, folder),
    `${header}export default \`${encodeTable(entries, llvmVersions.length)}\` as string;\n`,
  );
}
// The targets have a module of their own, which the command line loads only when it needs one.
const targetNames = names.filter((name) => name !== "generic");
writeFileSync(
  new URL("targets.generated.ts", folder),
  header +
    targetNames.map((target) => `import ${target} from "./${target}.generated.js";\n`).join("") +
    `\nconst tables: Readonly<Record<string, string>> = { ${targetNames.join(", ")} };\n` +
    `\nexport function encodedTableOf(target: string): string {\n  return tables[target]!;\n}\n`,
);
writeFileSync(
  new URL("contents.generated.ts", folder),
  `${header}export const targetNames: readonly string[] = ${JSON.stringify(targetNames)};\n` +
    `\n/** The version of each column. */\nexport const tabledVersions: readonly number[] = ${JSON.stringify(llvmVersions)};\n`,
);
