// Packs the VS Code extension with the built server inside.
// usage: npm run vscode [-- FILE.vsix]
import { execSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { common, noticesOf } from "../build/bundles.js";
import { serverFiles } from "../build/lsp-bundle.js";
import { languageConfiguration, manifest } from "./manifest.js";

// Not in dist/, all of which goes into the npm package.
const [target = `irsem-${manifest.version}.vsix`] = process.argv.slice(2);
const stage = mkdtempSync(join(tmpdir(), "irsem-vscode-"));
const write = (name: string, text: string): void => writeFileSync(join(stage, name), text);

try {
  const { metafile } = await build({
    ...common,
    entryPoints: ["scripts/vscode/extension.ts"],
    outfile: join(stage, manifest.main),
    format: "cjs",
    external: ["vscode"],
    minify: true,
    legalComments: "none",
    metafile: true,
  });
  // The one in dist/ is a part of the library, and needs its packages.
  const runner = { entryPoints: ["src/plugins/run-rules.ts"], outfile: join(stage, "plugin-runner.js") };
  await build({ ...common, ...runner, format: "esm" });
  write("extension.LICENSES.txt", noticesOf(metafile));
  write("language-configuration.json", JSON.stringify(languageConfiguration, null, 2));
  for (const path of [...serverFiles, "dist/irsemrc.schema.json", "scripts/vscode/README.md"]) {
    copyFileSync(path, join(stage, basename(path)));
  }
  copyFileSync("LICENSE", join(stage, "LICENSE.txt"));
  write("package.json", JSON.stringify({ ...manifest, files: readdirSync(stage) }, null, 2));
  // Through a shell, since npx is a script on Windows.
  const pack = "npx --yes @vscode/vsce@3 package --no-dependencies --allow-missing-repository --out packed.vsix";
  execSync(pack, { cwd: stage, stdio: ["ignore", "ignore", "inherit"] });
  copyFileSync(join(stage, "packed.vsix"), target);
  console.log(`wrote ${target}; install it with: code --install-extension ${target}`);
} finally {
  rmSync(stage, { recursive: true });
}
