import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { common, noticesOf } from "./bundles.js";
import { deferImports, splitModules } from "./deferred.js";

const serverBundle = "dist/lsp.cjs";
const serverNotices = "dist/lsp.LICENSES.txt";

/** What the server needs beside it, unless it runs plugins. */
export const serverFiles = [
  serverBundle,
  serverNotices,
  ...Object.keys(splitModules).map((name) => `dist/${name}.cjs`),
];

/** It holds the packages that it uses, so that it also runs inside an editor's extension. */
export async function bundleLanguageServer(): Promise<void> {
  const { metafile } = await build({
    ...common,
    entryPoints: ["src/cli/language-server/entry.ts"],
    outfile: serverBundle,
    format: "cjs",
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: "none",
    plugins: [deferImports],
    metafile: true,
  });
  writeFileSync(serverNotices, noticesOf(metafile));
}
