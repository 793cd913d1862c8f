// Finds the parts of an installed LLVM release, and asks its library what no header says.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export function outputOf(command: string, args: readonly string[]): string {
  return execFileSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
}

/** The folder with a release's `bin` and `include`, if it has headers: Debian's, or else `$LLVM_RELEASES/N`. */
export function developmentPrefix(version: number): string | undefined {
  const releases = process.env["LLVM_RELEASES"];
  const prefixes = [`/usr/lib/llvm-${version}`, ...(releases ? [join(releases, `${version}`)] : [])];
  return prefixes.find((prefix) => existsSync(join(prefix, "include/llvm/IR/Intrinsics.td")));
}

/** The shared library that `llvm-as-N` runs on. */
function libraryOf(version: number): string {
  const linked = outputOf("sh", ["-c", `ldd "$(realpath "$(command -v llvm-as-${version})")"`]);
  const library = /libLLVM\S* => (\/\S+)/.exec(linked)?.[1];
  if (library === undefined) throw new Error(`llvm-as-${version} is not linked to a shared libLLVM`);
  return library;
}

/** Builds a C++ program against a release's library, and gives the lines that it prints. */
export function askLibrary(version: number, program: URL): string[] {
  const library = libraryOf(version);
  const folder = mkdtempSync(join(tmpdir(), "irsem-library-"));
  try {
    const executable = join(folder, "ask");
    const linking = `-Wl,-rpath,${dirname(library)},--allow-shlib-undefined`;
    outputOf("c++", ["-o", executable, fileURLToPath(program), library, linking]);
    return outputOf(executable, []).trimEnd().split("\n");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
