import { dirname, isAbsolute, relative } from "node:path";
import { realPathOf, UpwardSearch, withForwardSlashes } from "./files.js";

/** `path` from `folder` with forward slashes, or undefined if it is not inside. */
function pathInside(folder: string, path: string): string | undefined {
  const inside = withForwardSlashes(relative(folder, path));
  return inside === ".." || inside.startsWith("../") || isAbsolute(inside) ? undefined : inside;
}

const gitFolders = new UpwardSearch(".git");

/**
 * A file's path as code hosts know it: from the root of the repository that irsem was started in, or else of the one
 * that holds the file, or else from the working folder.
 */
export function repositoryPath(path: string): string {
  const [file, here] = [realPathOf(path), process.cwd()];
  const roots = [here, dirname(file)].flatMap((folder) => gitFolders.from(folder) ?? []).map((git) => dirname(git));
  return [...roots, here].map((root) => pathInside(root, file)).find(Boolean) ?? file;
}
