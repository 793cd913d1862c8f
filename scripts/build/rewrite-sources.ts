// Rewrites the sources on their way into the bundle, with their types at hand. Most of a run on a module of a few
// megabytes is over before V8 has optimized its code, so the source keeps the forms that read well, and the bundle gets
// those that run well unoptimized.
import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import ts from "typescript";

export type Render = (node: ts.Node) => string;

/** The new text of a node, or undefined to leave it. `render` gives the rewritten text of its parts. */
export type Rewrite = (node: ts.Node, render: Render, checker: ts.TypeChecker) => string | undefined;

/** The text of a node, with each child as `render` gives it. */
export function withChildren(node: ts.Node, render: Render): string {
  const source = node.getSourceFile().text;
  let text = "";
  let at = node.getStart();
  node.forEachChild((child) => {
    text += source.slice(at, child.getStart()) + render(child);
    at = child.end;
  });
  return text + source.slice(at, node.end);
}

export function rewriteFile(file: ts.SourceFile, rewrites: readonly Rewrite[], checker: ts.TypeChecker): string {
  const render: Render = (node) => {
    for (const rewrite of rewrites) {
      const text = rewrite(node, render, checker);
      if (text !== undefined) return text;
    }
    return withChildren(node, render);
  };
  return render(file);
}

/** For what the entry points import. */
export function rewriteSources(entryPoints: readonly string[], rewrites: readonly Rewrite[]): Plugin {
  const { compilerOptions } = JSON.parse(readFileSync("tsconfig.json", "utf8")) as { compilerOptions: unknown };
  const program = ts.createProgram(entryPoints, ts.convertCompilerOptionsFromJson(compilerOptions, ".").options);
  const checker = program.getTypeChecker();
  return {
    name: "rewrite-sources",
    setup({ onLoad }) {
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const file = program.getSourceFile(path);
        return file && { contents: rewriteFile(file, rewrites, checker), loader: "ts" };
      });
    },
  };
}
