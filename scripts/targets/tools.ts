// What the generators of the target tables share.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import type { Architecture } from "../../src/llvm/targets/platform-name.js";
import { environment } from "../differential/processes.js";

/** What a tool prints for an input, or undefined if it fails. */
export function ask(tool: string, args: readonly string[], input: string): string | undefined {
  const options = { input, env: environment, encoding: "utf8", timeout: 60_000, maxBuffer: 2 ** 28 } as const;
  const { error, status, stdout } = spawnSync(tool, args, options);
  // A tool that refuses its arguments leaves before it has read the input.
  if (error && (error as NodeJS.ErrnoException).code !== "EPIPE") throw new Error(`${tool}: ${error.message}`);
  return status === 0 ? stdout : undefined;
}

export function compiles(version: number, triple: string, module: string, args: readonly string[] = []): boolean {
  return ask(`llc-${version}`, [`-mtriple=${triple}`, ...args, "-o", "-"], module) !== undefined;
}

export function usualTriple(architecture: Architecture): string {
  const runsLinux = !/^(wasm|nvptx|amdgcn|r600|spirv|bpf|avr|msp430)/.test(architecture);
  return runsLinux ? `${architecture}-unknown-linux-gnu` : architecture;
}

/** A table is one string, which costs nothing until it is split. */
export function writeTable(name: string, columns: string, rows: readonly string[]): void {
  const header = `// Made by \`npm run targets -- ${name}\`. Do not edit.\n// ${columns}\n`;
  const file = new URL(`../../src/llvm/targets/data/${name}.generated.ts`, import.meta.url);
  writeFileSync(file, `${header}export default \`${rows.join("\n")}\` as string;\n`);
  console.log(`${name}: ${rows.length} rows`);
}
