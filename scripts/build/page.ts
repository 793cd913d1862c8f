// Writes dist/irsem.html: the page's script, its worker, its styles and the rules' pages in one file.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build, type Metafile } from "esbuild";
import manifest from "../../package.json" with { type: "json" };
import { mostMegabytes } from "../../src/web/documents/program.js";
import { headingAnchors } from "../docs/markdown.js";
import { allLicencesOf } from "./bundles.js";

interface Bundle {
  readonly text: string;
  readonly inputs: Metafile["inputs"];
}

async function bundle(entry: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    platform: "browser",
    target: ["chrome123", "firefox125", "safari17.5"],
    minify: true,
    legalComments: "none",
    logLevel: "warning",
    write: false,
    metafile: true,
  });
  const { text } = outputFiles[0]!;
  // esbuild escapes closing tags. HTML would also read past the closing tag after these two.
  if (/<!--[^]*<script/i.test(text)) throw new Error(`${entry} cannot stand inside a <script>`);
  return { text, inputs: metafile.inputs };
}

function read(path: string): string {
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
}

/** The rules' pages with their links, and each term of the glossary as a page. */
function manualPages(): Record<string, string> {
  const rules = readdirSync("rules", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".md"));
  const terms = read("docs/glossary.md")
    .split(/^#(?=# )/m)
    .slice(1);
  return Object.fromEntries([
    ...rules.sort().map((path) => [basename(path, ".md"), read(`rules/${path}`)] as const),
    ...terms.map((term) => [`glossary#${[...headingAnchors(term)][0]}`, term] as const),
  ]);
}

function policyFor(scripts: readonly string[], style: string): string {
  const hash = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return [
    "default-src 'none'",
    `script-src ${scripts.map(hash).join(" ")}`,
    `style-src ${hash(style)}`,
    "worker-src blob:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
    "trusted-types worker",
  ].join("; ");
}

export async function buildPage(): Promise<void> {
  const [launcher, page, worker, style] = await Promise.all([
    bundle("src/web/page/launcher.ts"),
    bundle("src/web/page/main.ts"),
    bundle("src/web/worker/main.ts"),
    bundle("src/web/page/styles/index.css"),
  ]);
  const licences = allLicencesOf({ inputs: { ...page.inputs, ...worker.inputs } });
  const parts: Readonly<Record<string, string>> = {
    version: manifest.version,
    limit: `${mostMegabytes}`,
    policy: policyFor([launcher.text, page.text], style.text),
    style: `<style>${style.text}</style>`,
    licences: licences.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    worker: `<script type="text/plain" id="worker">${worker.text}</script>\n<script>${launcher.text}</script>`,
    scripts: [
      `<script type="application/json" id="pages">${JSON.stringify(manualPages()).replaceAll("<", "\\u003c")}</script>`,
      `<script>${page.text}</script>`,
    ].join("\n"),
  };
  const html = read("src/web/page/index.html").replace(
    /(?:<!-- )?\{\{(\w+)\}\}(?: -->)?/g,
    (_, name: string) => parts[name]!,
  );
  writeFileSync("dist/irsem.html", html);
}
