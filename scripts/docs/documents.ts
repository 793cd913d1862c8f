import { readFileSync } from "node:fs";
import fastGlob from "fast-glob";
import { projectRoot } from "../../src/testing/examples.js";

/** The text of the README, the docs and the rules' pages, by path from the project's root. */
export function readDocuments(): Map<string, string> {
  const paths = fastGlob.sync(["README.md", "{docs,rules}/**/*.md"], {
    cwd: projectRoot,
    ignore: ["**/node_modules"],
  });
  return new Map(paths.sort().map((path) => [path, readFileSync(projectRoot + path, "utf8")]));
}
