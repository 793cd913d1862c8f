import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";

/** Declares only what the library's exports reach, so that the module model stays out of the package. */
export function writeDeclarations(): void {
  rmSync("dist/types", { recursive: true, force: true });
  const sources = new Set([join("src", "index.ts")]);
  for (const source of sources) {
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(source, "utf8"), {
      fileName: source,
      reportDiagnostics: true,
    });
    if (diagnostics[0])
      throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n")}`);
    const target = join("dist/types", relative("src", source)).replace(/\.ts$/, ".d.ts");
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, outputText);
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
      sources.add(join(dirname(source), fileName.replace(/\.js$/, ".ts")));
    }
  }
}
