import { isAscii } from "node:buffer";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { deferImports, leaveOutInterpreter, splitModules } from "./deferred.js";

export const common = {
  bundle: true,
  platform: "node",
  target: "node20.19",
  logLevel: "warning",
  // The other build of jsonc-parser loads its parts in a way that a bundler cannot follow.
  mainFields: ["module", "main"],
} satisfies BuildOptions;

export const libraryEntries = { index: "src/index.ts", ir: "src/model/index.ts" };

const tablesNotice = `LLVM

The tables of intrinsic signatures and DWARF words are made from the headers of the LLVM project, which are under the
Apache License 2.0 with LLVM Exceptions: https://llvm.org/LICENSE.txt
`;

/** The licences of the packages in a bundle, which have to travel with it. */
export function noticesOf({ inputs }: Pick<Metafile, "inputs">): string {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file`);
    return `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n`;
  });
  return [tablesNotice, ...new Set(notices)].join("\n---\n\n");
}

/** For a file that stands alone, and so has to hold irsem's own licence too. */
export function allLicencesOf(bundle: Pick<Metafile, "inputs">): string {
  return `irsem\n\n${readFileSync("LICENSE", "utf8").replaceAll("\r\n", "\n")}\n---\n\n${noticesOf(bundle)}`;
}

const bundleOpening = `(function (require, __filename) {
"use strict";
const bundleUrl = require("node:url").pathToFileURL(__filename).href;
`;

/** One script, since that is what V8's code cache can hold. Returns a hash of its text. */
async function bundleScript(outfile: string, keepsNames: boolean, plugins: Plugin[]): Promise<string> {
  const { metafile } = await build({
    ...common,
    entryPoints: ["src/cli/start/entry.ts"],
    outfile,
    format: "cjs",
    minifyWhitespace: true,
    minifyIdentifiers: !keepsNames,
    lineLimit: 200,
    // Few runs need it, and its size would slow all.
    external: ["fast-glob"],
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: bundleOpening },
    footer: { js: "})" },
    legalComments: "none",
    plugins,
    metafile: true,
  });
  const text = readFileSync(outfile);
  if (!isAscii(text)) throw new Error(`${outfile} is not ASCII: use escapes in regular expressions`);
  if (outfile === "dist/cli.bundle") writeFileSync("dist/THIRD-PARTY-LICENSES.txt", noticesOf(metafile));
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** `irsem run` has a bundle of its own, so that the others do not load the interpreter. src/cli/start/launch.ts chooses. */
export async function bundleCommandLine(keepsNames: boolean): Promise<void> {
  mkdirSync("dist", { recursive: true });
  for (const name of readdirSync("dist")) if (name.endsWith(".cache")) rmSync(`dist/${name}`, { force: true });
  const [cli, run] = await Promise.all([
    bundleScript("dist/cli.bundle", keepsNames, [deferImports, leaveOutInterpreter]),
    bundleScript("dist/run.bundle", keepsNames, [deferImports]),
  ]);
  const split = Object.entries(splitModules).map(([out, { source }]) => ({ in: source, out }));
  const entryPoints = [{ in: "src/cli/start/launch.ts", out: "launch" }, ...split];
  const define = { bundleHashes: JSON.stringify({ cli, run }) };
  await build({ ...common, entryPoints, define, outdir: "dist", outExtension: { ".js": ".cjs" }, format: "cjs" });
}

/** The entries share one copy of their code, so that `check` and plugins know the objects that `irsem/ir` makes. */
export async function bundleLibrary(): Promise<void> {
  rmSync("dist/chunks", { recursive: true, force: true });
  await build({
    ...common,
    entryPoints: Object.entries({ ...libraryEntries, "plugin-runner": "src/plugins/run-rules.ts" }).map(
      ([out, source]) => ({ in: source, out }),
    ),
    outdir: "dist",
    splitting: true,
    chunkNames: "chunks/[hash]",
    format: "esm",
    packages: "external",
  });
}
