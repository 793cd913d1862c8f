// Paths from debug info. They may be of any system and come from anyone, so they are only ever handled as text.
import type { Origin, SourcePlace } from "../engine/diagnostic.js";
import { placesOf } from "./origin-text.js";
import type { ReportOptions } from "./reporter.js";

const drive = /^[a-z]:\//i;

export function isAbsoluteAnywhere(path: string): boolean {
  return path.startsWith("/") || drive.test(path);
}

/** With forward slashes, and without the steps `.` and, where possible, `..`. */
function normalize(written: string): string {
  const path = written.replaceAll("\\", "/").replace(/^\/\/\?\/(?=[a-z]:)/i, "");
  const root = /^(?:[a-z]:\/|\/\/?)?/i.exec(path)![0];
  const steps: string[] = [];
  for (const step of path.slice(root.length).split("/")) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "" && step !== "." && (step !== ".." || root === "")) steps.push(step);
  }
  return root + steps.join("/");
}

/** The file joined to its directory. It is still relative if both are. */
export function fullPathOf({ file, directory }: SourcePlace): string {
  return normalize(directory === undefined || isAbsoluteAnywhere(normalize(file)) ? file : `${directory}/${file}`);
}

function isPlainlyRelative(path: string): boolean {
  return path !== "" && !isAbsoluteAnywhere(path) && !/^\.\.(?:\/|$)/.test(path);
}

/** The path from the root of the repository, if the file lies in it. */
function pathInRepository(place: SourcePlace, root: string | undefined): string | undefined {
  const path = fullPathOf(place);
  if (isPlainlyRelative(path)) return path;
  if (root === undefined) return undefined;
  const folder = normalize(root).replace(/\/?$/, "/");
  const start = path.slice(0, folder.length);
  const isInside = drive.test(folder) ? start.toLowerCase() === folder.toLowerCase() : start === folder;
  return isInside && path.length > folder.length ? path.slice(folder.length) : undefined;
}

export interface RepositoryPlace {
  readonly path: string;
  readonly place: SourcePlace;
}

/**
 * For each place of a chain, its path in the repository if it has one. If none has, the compiler may have run in a copy
 * of the repository, and the names that it was given are the best guess.
 */
export function pathsInRepository(places: readonly SourcePlace[], root: string | undefined): (string | undefined)[] {
  const paths = places.map((place) => pathInRepository(place, root));
  if (paths.some(Boolean)) return paths;
  return places.map(({ file, directory }) =>
    directory === places.at(-1)!.directory && isPlainlyRelative(normalize(file)) ? normalize(file) : undefined,
  );
}

/** With `sourceFirst`, where to show a finding: the innermost of its places that lies in the repository. */
export function leadingSourceOf(
  { sourceLocation }: Origin,
  { sourceFirst, repositoryRoot }: ReportOptions,
): RepositoryPlace | undefined {
  const places = sourceFirst ? placesOf(sourceLocation) : [];
  const paths = pathsInRepository(places, repositoryRoot);
  const index = paths.findIndex(Boolean);
  return index < 0 ? undefined : { path: paths[index]!, place: places[index]! };
}
