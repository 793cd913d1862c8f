import type { Dirent } from "node:fs";
import { relative, resolve } from "node:path";
import type { FileSystemAdapter } from "fast-glob";
import { withForwardSlashes } from "./files.js";
import { matcherOf, wildcard } from "./patterns.js";

/** Whatever `.gitignore` and fast-glob might read differently: escapes, brackets, and most punctuation. */
const disputed = /(?:\\.|\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]])*\]|[^\w .-])+/gs;

/**
 * The paths that a glob without braces matches, in order. fast-glob is given a glob that matches at least as much and
 * has no wildcards but stars, and the syntax of `.gitignore` then decides.
 * @param entriesOf reads a folder, which lets the caller prune the search and deal with errors
 */
export async function expandGlob(glob: string, entriesOf: (folder: string) => Dirent[]): Promise<string[]> {
  const names = glob.split("/");
  const firstWild = names.findIndex((name) => wildcard.test(name));
  if (firstWild < 0) return [glob];
  const start = names
    .slice(0, firstWild)
    .map((name) => `${name}/`)
    .join("");
  const rest = names.slice(firstWild).filter((name) => name !== "" && name !== ".");
  const wider = rest.map((name) => (name === "**" ? name : name.replace(disputed, "*"))).join("/");
  const matches = matcherOf(`/${rest.join("/").replace(/ $/, "[ ]")}`);

  const { default: fastGlob } = await import("fast-glob");
  const cwd = resolve(start);
  const readdirSync = (folder: string): Dirent[] => entriesOf(start + withForwardSlashes(relative(cwd, folder)));
  const fs = { readdirSync } as unknown as Partial<FileSystemAdapter>;
  const options = { cwd, fs, dot: true, onlyFiles: false, followSymbolicLinks: false };
  return fastGlob
    .sync(wider, options)
    .filter(matches)
    .sort()
    .map((path) => start + path);
}
