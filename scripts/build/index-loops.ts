// Turns `for...of` over arrays into index loops. Until V8 has optimized a function it runs the iterator protocol in
// full, and the protocol makes optimizing slower too. The source keeps the form that reads better.
import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import ts from "typescript";

interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

function withIndexLoops(file: ts.SourceFile, checker: ts.TypeChecker): string {
  const replacements: Replacement[] = [];
  const visit = (node: ts.Node): void => {
    if (
      !ts.isForOfStatement(node) ||
      node.awaitModifier ||
      !checker.isArrayLikeType(checker.getTypeAtLocation(node.expression))
    ) {
      return ts.forEachChild(node, visit);
    }
    const { initializer, expression, statement } = node;
    const [items, index] = [`items$${node.pos}`, `index$${node.pos}`];
    const head = `for (let ${index} = 0, ${items} = ${expression.getText()}; ${index} < ${items}.length; ${index}++)`;
    const text = `${head} { ${initializer.getText()} = ${items}[${index}]; `;
    replacements.push({ start: node.getStart(), end: statement.getStart(), text });
    visit(statement);
    replacements.push({ start: node.end, end: node.end, text: "}" });
  };
  visit(file);
  return replacements.reduceRight(
    (code, { start, end, text }) => code.slice(0, start) + text + code.slice(end),
    file.text,
  );
}

/** For what the entry points import. */
export function indexLoops(entryPoints: readonly string[]): Plugin {
  const { compilerOptions } = JSON.parse(readFileSync("tsconfig.json", "utf8")) as { compilerOptions: unknown };
  const program = ts.createProgram(entryPoints, ts.convertCompilerOptionsFromJson(compilerOptions, ".").options);
  return {
    name: "index-loops",
    setup({ onLoad }) {
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const file = program.getSourceFile(path);
        return file && { contents: withIndexLoops(file, program.getTypeChecker()), loader: "ts" };
      });
    },
  };
}
