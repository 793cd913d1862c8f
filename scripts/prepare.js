// Builds on `npm ci`, `npm pack` and an install from git. A global install from git, as pre-commit makes, comes without
// the build tools, so this uses none and fetches them. It prints to standard error only: pre-commit reads npm's output.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

function npm(command) {
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!["tsx", "esbuild", "peggy", "typescript"].every((tool) => existsSync(`node_modules/${tool}`))) {
  npm("ci --global=false --dry-run=false --include=dev --ignore-scripts");
}
npm("run --global=false --silent build -- --types");
