// Files do not import each other in a circle. Imports of types count too, which the well-known plugins pass over.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import ts from "typescript";

const targetOf = (file, specifier) => resolve(dirname(file), specifier.replace(/\.js$/, ".ts"));

const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(existsSync(file) ? readFileSync(file, "utf8") : "");
    const own = importedFiles.filter(({ fileName }) => fileName.startsWith("."));
    const targets = own.map(({ fileName }) => targetOf(file, fileName));
    imports.set(file, targets);
  }
  return imports.get(file);
}

/** The files on a shortest way of imports from one file to another, if there is one. */
function wayBetween(start, goal) {
  const importers = new Map([[start, undefined]]);
  for (const file of importers.keys()) {
    for (const next of importsOf(file)) if (!importers.has(next)) importers.set(next, file);
  }
  if (!importers.has(goal)) return undefined;
  const way = [];
  for (let file = goal; file; file = importers.get(file)) way.unshift(file);
  return way;
}

/** Each option is a regular expression for the paths of a group of files, which may import each other freely. */
export const noCycles = {
  meta: { schema: { type: "array", items: { type: "string" } } },
  create(context) {
    const pathOf = (file) => relative(context.cwd, file).replaceAll(sep, "/");
    const groups = context.options.map((pattern) => new RegExp(pattern));
    const own = groups.filter((group) => group.test(pathOf(context.filename)));
    return {
      "ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration"({ source }) {
        const target = targetOf(context.filename, source.value);
        if (!source.value.startsWith(".") || own.some((group) => group.test(pathOf(target)))) return;
        const way = wayBetween(target, context.filename);
        if (way) context.report({ node: source, message: `This import leads back: ${way.map(pathOf).join(" -> ")}` });
      },
    };
  },
};
