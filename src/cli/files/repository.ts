import { dirname } from "node:path";
import { pathInside, realPathOf, UpwardSearch } from "./files.js";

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

/** The root of the repository that irsem was started in, or else the working folder. */
export function repositoryRoot(): string {
  const git = gitFolders.from(process.cwd());
  return git ? dirname(git) : process.cwd();
}

/**
 * Where to apply a patch of these files, given by their real paths: the working folder if it holds them all, or else
 * the root of their repository, or else the nearest folder above the working one that does.
 */
export function patchFolderOf(files: readonly string[]): string {
  const holdsAll = (folder: string): boolean => files.every((file) => pathInside(folder, file) !== undefined);
  let folder = process.cwd();
  if (holdsAll(folder)) return folder;
  const git = gitFolders.from(dirname(files[0]!));
  if (git && holdsAll(dirname(git))) return dirname(git);
  while (!holdsAll(folder) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}
