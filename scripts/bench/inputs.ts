import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const program = fileURLToPath(new URL("program.cpp", import.meta.url));

/** The C programs in programs/, for `irsem run`. Each exits with 0 if its result is right. */
export const interpretedPrograms = ["calls", "arrays", "nodes", "floats", "hashes", "million"];

export const smallFileCount = 1000;

function smallSource(seed: number): string {
  const steps = Array.from({ length: 2 + (seed % 7) }, (_, step) => {
    const operator = "+-*^|&"[(seed + step) % 6];
    return `if (items[i].key > ${seed + step}) total ${operator}= items[i].weight; else report("step %d", ${step});`;
  });
  return `struct item { int key; long weight; }; int report(const char *, ...);
    long fold${seed}(struct item *items, int size) {
      long total = 1;
      for (int i = 0; i < size; i++) { ${steps.join(" ")} }
      return total;
    }`;
}

/** Makes the inputs that are not in `folder` yet. */
export function makeInputs(folder: string): void {
  mkdirSync(folder, { recursive: true });
  const run = (command: string, args: readonly string[], cwd = folder): void =>
    void execFileSync(command, args, { cwd, stdio: "inherit" });
  const make = (name: string, recipe: (name: string) => void): void => {
    if (existsSync(join(folder, name))) return;
    console.error(`making ${name}`);
    recipe(name);
  };
  const compile =
    (...flags: string[]) =>
    (name: string) =>
      run("clang++-22", ["-std=c++20", "-w", "-S", "-emit-llvm", ...flags, program, "-o", name]);
  const tenCopiesOf = (original: string, tag: string) => (name: string) => {
    const text = readFileSync(join(folder, original), "latin1");
    const copies = Array.from({ length: 10 }, (_, copy) => {
      writeFileSync(
        join(folder, `${copy}.copy`),
        text.replace(/([@$])((?:c\d)?(?:_Z|main\b))/g, `$1${tag}${copy}$2`),
        "latin1",
      );
      return `${copy}.copy`;
    });
    run("llvm-link-22", ["-S", ...copies, "-o", name]);
    for (const copy of copies) rmSync(join(folder, copy));
  };

  make("plain.ll", compile("-O0"));
  make("optimized.ll", compile("-O2"));
  make("debug.ll", compile("-O2", "-g"));
  make("large.ll", tenCopiesOf("optimized.ll", "c"));
  make("huge.ll", tenCopiesOf("large.ll", "d"));
  make("tiny.ll", (name) => writeFileSync(join(folder, name), "define i32 @main() {\n  ret i32 0\n}\n"));
  for (const source of interpretedPrograms) {
    const path = fileURLToPath(new URL(`programs/${source}.c`, import.meta.url));
    // lli's interpreter lacks `llvm.fmuladd`.
    make(`${source}.ll`, (name) => run("clang-22", ["-O0", "-ffp-contract=off", "-S", "-emit-llvm", path, "-o", name]));
  }
  make("small", (name) => {
    const cwd = join(folder, name);
    mkdirSync(cwd);
    const sources = Array.from({ length: smallFileCount }, (_, seed) => `${seed}.c`);
    sources.forEach((source, seed) => writeFileSync(join(cwd, source), smallSource(seed)));
    run("clang-22", ["-O1", "-S", "-emit-llvm", ...sources], cwd);
    for (const source of sources) rmSync(join(cwd, source));
  });
}
