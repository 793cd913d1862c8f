import { basename, dirname, join, relative } from "node:path";
import type { Match } from "../config/globs.js";
import { cannot, CommandError } from "../failure.js";
import { readFile, realPathOf, statOf, withForwardSlashes } from "./files.js";
import { matcherOf, type Matcher } from "./patterns.js";

interface Line extends Match {
  readonly folder: string;
  readonly matches: Matcher;
}

function linesOf(folder: string, name: string): Line[] {
  const path = join(folder, name);
  if (!statOf(path)?.isFile()) return [];
  const origin = relative(".", path);
  try {
    return readFile(path)
      .toString()
      .replace(/^\ufeff/, "")
      .split(/\r?\n/)
      .filter((glob) => glob !== "" && !glob.startsWith("#"))
      .map((glob) => ({ glob, origin, folder, matches: matcherOf(glob.replace(/^!/, "")) }));
  } catch (error) {
    throw new CommandError(cannot("read", origin, error));
  }
}

/** The `.gitignore` files from a folder up to the root of its repository, and that one's `.git/info/exclude`. */
export class Gitignore {
  private readonly known = new Map<string, readonly Line[]>();

  /** The line that ignores an entry of a folder, whatever holds for that folder. @throws CommandError */
  match(path: string, isFolder: boolean): Match | undefined {
    const parent = realPathOf(dirname(path));
    const entry = join(parent, basename(path));
    const last = this.linesFor(parent).findLast(({ folder, matches }) =>
      matches(withForwardSlashes(relative(folder, entry)) + (isFolder ? "/" : "")),
    );
    return last?.glob.startsWith("!") ? undefined : last;
  }

  /** The same, but a folder above the file counts too. */
  matchOnTheWay(file: string): Match | undefined {
    let match = this.match(file, false);
    for (let folder = dirname(file); !isTop(folder); folder = dirname(folder))
      match = this.match(folder, true) ?? match;
    return match;
  }

  private linesFor(folder: string): readonly Line[] {
    let lines = this.known.get(folder);
    if (!lines) {
      const inherited = isTop(folder) ? linesOf(folder, ".git/info/exclude") : this.linesFor(dirname(folder));
      const own = linesOf(folder, ".gitignore");
      this.known.set(folder, (lines = own.length > 0 ? [...inherited, ...own] : inherited));
    }
    return lines;
  }
}

function isTop(folder: string): boolean {
  return dirname(folder) === folder || statOf(join(folder, ".git")) !== undefined;
}
