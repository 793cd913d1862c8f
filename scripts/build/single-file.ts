// Writes irsem.mjs: the whole command line, for a bare Node with nothing beside it.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import manifest from "../../package.json" with { type: "json" };
import { allLicencesOf, common } from "./bundles.js";
import { deferImportsInside } from "./deferred.js";

const opening = `#!/usr/bin/env node
// irsem ${manifest.version}, a validator and linter for LLVM IR. Start with: node irsem.mjs --help
// This file is generated. Its licences stand at its end.
import { createRequire as createBundleRequire } from "node:module";
import { fileURLToPath as bundlePathOf } from "node:url";
const require = createBundleRequire(import.meta.url), __filename = bundlePathOf(import.meta.url);`;

export async function bundleSingleFile(path: string): Promise<void> {
  const { outputFiles, metafile } = await build({
    ...common,
    stdin: { contents: 'import "./bin/supported-node.js"; import "./src/cli/start/single-file.ts";', resolveDir: "." },
    format: "esm",
    minifyWhitespace: true,
    minifyIdentifiers: true,
    lineLimit: 200,
    legalComments: "none",
    banner: { js: opening },
    plugins: [deferImportsInside],
    write: false,
    metafile: true,
  });
  const comment = allLicencesOf(metafile)
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => `// ${line}`.trimEnd());
  writeFileSync(path, `${outputFiles[0]!.text}\n${comment.join("\n")}\n`, { mode: 0o755 });
}
