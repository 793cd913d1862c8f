import { basename, dirname, posix } from "node:path";
import { pathInside, realPathOf } from "./files.js";

/** A folder that globs start from. It knows what lies inside it, by whatever symlinks that was reached. */
export class Anchor {
  readonly folder: string;
  private readonly known = new Map<string, string | undefined>();

  constructor(folder: string) {
    this.folder = realPathOf(folder);
  }

  /**
   * The way from the folder to an absolute path, or undefined if that lies outside. Links inside the folder keep
   * their own names.
   */
  pathTo(path: string, isFolder: boolean): string | undefined {
    if (!isFolder) return this.byParent(path);
    if (!this.known.has(path)) {
      const inside = pathInside(this.folder, path) ?? this.byParent(path) ?? pathInside(this.folder, realPathOf(path));
      this.known.set(path, inside);
    }
    return this.known.get(path);
  }

  private byParent(path: string): string | undefined {
    const parent = dirname(path);
    const above = parent === path ? undefined : this.pathTo(parent, true);
    return above === undefined ? undefined : posix.join(above, basename(path));
  }
}
