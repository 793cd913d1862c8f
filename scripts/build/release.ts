// Writes the files of a release: the tarball, the single file, the page and the VS Code extension.
// usage: npm run release [-- FOLDER]
import { execFileSync, execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { bundleSingleFile } from "./single-file.js";

const [given] = process.argv.slice(2);
// npm runs a script in the project's folder, wherever the user stands.
const folder = given === undefined ? resolve("release") : resolve(process.env.INIT_CWD ?? ".", given);
const [tarball, extension] = ["tgz", "vsix"].map((ending) => `irsem-${manifest.version}.${ending}`) as [string, string];

mkdirSync(folder, { recursive: true });
// Packing builds dist, which the other three need. It goes through a shell, since npm is a script on Windows.
execSync("npm pack --loglevel error", {
  env: { ...process.env, npm_config_pack_destination: folder },
  stdio: ["ignore", "ignore", "inherit"],
});
await bundleSingleFile(join(folder, "irsem.mjs"));
copyFileSync("dist/irsem.html", join(folder, "irsem.html"));
execFileSync(process.execPath, [...process.execArgv, "scripts/vscode/pack.ts", join(folder, extension)]);

const sumOf = (name: string): string =>
  createHash("sha256")
    .update(readFileSync(join(folder, name)))
    .digest("hex");
const names = [tarball, extension, "irsem.html", "irsem.mjs"];
writeFileSync(join(folder, "SHA256SUMS"), names.map((name) => `${sumOf(name)}  ${name}\n`).join(""));
console.log(`wrote ${names.join(", ")} and SHA256SUMS in ${folder}`);
