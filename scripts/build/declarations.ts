import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { libraryEntries } from "./bundles.js";

const outDir = "dist/types";

/** By path. It declares only what the library's exports reach, so that the checker's tree stays out of the package. */
export function makeDeclarations({ removeComments = false } = {}): Map<string, string> {
  const declarations = new Map<string, string>();
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
    ts.sys,
    ".",
  );
  const sources = new Set(Object.values(libraryEntries).map((entry) => join(entry)));
  const program = ts.createProgram([...sources], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    stripInternal: true,
    removeComments,
    rootDir: ".",
    outDir,
  });
  for (const source of sources) {
    const write = (path: string, text: string): void => {
      declarations.set(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        sources.add(join(dirname(source), fileName.replace(/\.js$/, ".ts")));
      }
    };
    const file = program.getSourceFile(source);
    if (!file || program.emit(file, write, undefined, true).emitSkipped) throw new Error(`cannot declare ${source}`);
  }
  return declarations;
}

export function writeDeclarations(): void {
  rmSync(outDir, { recursive: true, force: true });
  for (const [path, text] of makeDeclarations()) ts.sys.writeFile(path, text);
}
