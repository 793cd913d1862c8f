// Writes src/generated/, which is not committed.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import manifest from "../package.json" with { type: "json" };
import { withoutRelativeLinks } from "./docs/markdown.js";
import { generateParser } from "./parser/generate.js";

const folder = new URL("../src/generated/", import.meta.url);
const rulesFolder = new URL("../rules/", import.meta.url);

/** Inside a function, the pages cost nothing until they are asked for. */
function pagesModule(): string {
  const paths = readdirSync(rulesFolder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".md"));
  const pages = paths.sort().map((path) => {
    const page = readFileSync(new URL(path, rulesFolder), "utf8").replaceAll("\r\n", "\n");
    return [basename(path, ".md"), withoutRelativeLinks(page)];
  });
  const table = JSON.stringify(Object.fromEntries(pages), null, 2);
  return `export function readPages(): Record<string, string> {\n  return ${table};\n}\n`;
}

mkdirSync(folder, { recursive: true });
generateParser(folder);
writeFileSync(new URL("pages.ts", folder), pagesModule());
writeFileSync(new URL("manifest.ts", folder), `export const packageVersion = "${manifest.version}";\n`);
