// Checks every link to LLVM's manuals against a local copy of them, whose folder is the argument.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describeKeyword, keywordEntries } from "../../src/lsp/hover/keywords.js";
import { readDocuments } from "./documents.js";
import { linkTargets } from "./markdown.js";

const site = "https://llvm.org/docs/";
const folder = process.argv[2] ?? "";
if (!existsSync(join(folder, "LangRef.html"))) {
  console.error(`"${folder}" holds no LangRef.html: install llvm-22-doc, or name a folder with LLVM's manuals in HTML`);
  process.exit(2);
}

const anchorsByManual = new Map<string, Set<string>>();

function anchorsOf(path: string): Set<string> {
  if (!anchorsByManual.has(path)) {
    const ids = [...readFileSync(path, "utf8").matchAll(/ id="([^"]+)"/g)].map(([, id]) => id!);
    anchorsByManual.set(path, new Set(ids));
  }
  return anchorsByManual.get(path)!;
}

function faultOf(link: string): string | undefined {
  const [manual, anchor] = link.slice(site.length).split("#");
  const path = join(folder, manual || "index.html");
  if (!existsSync(path)) return "there is no such manual";
  if (anchor === undefined) return undefined;
  if (/^id\d+$/.test(anchor)) return "a numbered anchor changes with every release";
  return anchorsOf(path).has(anchor) ? undefined : "the manual has no such anchor";
}

const hovers = [...keywordEntries.keys()].map(
  (word) => [`the hover of ${word}`, describeKeyword(word).join("\n")] as const,
);
const links = [...readDocuments(), ...hovers].flatMap(([path, text]) =>
  linkTargets(text)
    .filter((link) => link.startsWith(site))
    .map((link) => ({ path, link, fault: faultOf(link) })),
);
const broken = links.filter(({ fault }) => fault);
for (const { path, link, fault } of broken) console.error(`${path}: ${link}: ${fault}`);
console.log(`${links.length} links to LLVM's manuals, ${broken.length} broken`);
if (broken.length > 0 || links.length === 0) process.exitCode = 1;
