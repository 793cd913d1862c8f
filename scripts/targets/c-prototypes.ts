// Has clang lower the prototypes in several systems' headers, and tells each C type by its widths on those systems.
import { spawnSync } from "node:child_process";
import { lastAskedVersion } from "../../src/llvm/versions/targets.js";
import { cFunctions, cxxFunctions, parametersOfAnyWidth, standardHeaders } from "./c-names.js";
import { ask, writeTable } from "./tools.js";

const clang = `clang-${lastAskedVersion}`;
const wasiEmulations = "-D_WASI_EMULATED_SIGNAL -D_WASI_EMULATED_MMAN -D_WASI_EMULATED_PROCESS_CLOCKS";
const i386 = "--target=i386-linux-gnu -isystem /usr/i686-linux-gnu/include";

/** Debian has these headers in libc6-dev, libc6-dev-i386-cross, mingw-w64-common and wasi-libc. */
const systems = {
  wide: "--target=x86_64-linux-gnu",
  narrow: i386,
  narrowWithLargeFiles: `${i386} -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64`,
  windows: "--target=x86_64-w64-mingw32 -nostdlibinc -isystem /usr/share/mingw-w64/include",
  wasi: `--target=wasm32-wasi -nostdlibinc -isystem /usr/include/wasm32-wasi ${wasiEmulations}`,
};

interface Lowered {
  /** A header may send a name elsewhere, as `scanf` to `__isoc99_scanf`. */
  readonly symbol: string;
  /** The result, the parameters, and perhaps `...`. */
  readonly types: readonly string[];
}

function lower(flags: string, prelude: string, names: readonly string[]): Map<string, Lowered> {
  const args = [...flags.split(" "), "-D_GNU_SOURCE", "-w", "-ferror-limit=0", "-S", "-emit-llvm", "-o", "-", "-"];
  const source = (used: readonly string[]): string =>
    prelude + used.map((name) => `void *use_${name} = (void *)${name};\n`).join("");
  const { stderr } = spawnSync(clang, args, { input: source(names), encoding: "utf8" });
  const present = names.filter((name) => !new RegExp(`undeclared [a-z ]+ '${name}'`).test(stderr));
  const module = ask(clang, args, source(present));
  if (module === undefined) throw new Error(`${clang} ${flags} fails:\n${stderr}`);
  const typeWord = /\b(void|ptr|i\d+|float|double|x86_fp80|fp128)\b|\.\.\./;
  const headers = new Map(
    [...module.matchAll(/^(?:declare|define) (.*?)@([\w.]+)\((.*)\)/gm)].map(([, result, symbol, parameters]) => [
      symbol!,
      [result!, ...parameters!.split(", ").filter(Boolean)].map((part) => typeWord.exec(part)![0]),
    ]),
  );
  const uses = [...module.matchAll(/^@use_(\w+) = .* ptr @([\w.]+),/gm)];
  return new Map(uses.map(([, name, symbol]) => [name!, { symbol: symbol!, types: headers.get(symbol!)! }]));
}

function lowerAll(flags: string): Map<string, Lowered> {
  const includes = standardHeaders.map((name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif\n`).join("");
  const functions = lower(`-xc ${flags}`, includes, cFunctions);
  if (flags === systems.windows || flags === systems.wasi) return functions;
  // The C++ runtime's header is the same for both widths, but is installed for the host alone.
  const hostPath = spawnSync(clang, ["-xc++", "-E", "-v", "-"], { input: "", encoding: "utf8" }).stderr;
  const folders = hostPath.match(/^ \/\S*c\+\+\S*$/gm)!.map((folder) => `-isystem${folder}`);
  const runtime = lower(
    `-xc++ ${folders.join(" ")} ${flags}`,
    "#include <cxxabi.h>\nusing namespace abi;\n",
    cxxFunctions,
  );
  return new Map([...functions, ...runtime]);
}

const fixedLetters: Readonly<Record<string, string>> = {
  void: "v",
  ptr: "p",
  i16: "h",
  i32: "i",
  float: "f",
  double: "d",
  x86_fp80: "e",
  "...": ".",
};

/** The letters are those of src/llvm/targets/c-prototypes.ts. */
function letterOf([wide, narrow, narrowWithLargeFiles, windows, wasi]: readonly (string | undefined)[]): string {
  if (wide === "i32" && wasi === "ptr") return "n";
  if (wide !== "i64") return fixedLetters[wide!]!;
  if (narrow === "i64") return "q";
  if (narrowWithLargeFiles === "i64" || wasi === "i64") return "o";
  return windows === "i32" ? "l" : "z";
}

export function writeCPrototypes(): void {
  const lowered = Object.values(systems).map(lowerAll);
  const namesByPrototype = new Map<string, Set<string>>();
  for (const name of [...cFunctions, ...cxxFunctions]) {
    const [wide, narrow, narrowWithLargeFiles, windows, wasi] = lowered.map((functions) => functions.get(name));
    if (!wide || !narrow) throw new Error(`no header declares ${name}`);
    const shape = ({ types }: Lowered): string => types.join().replace(/i\d+/g, "i");
    const isOnWindows = windows !== undefined && shape(windows) === shape(wide);
    const columns = [wide, narrow, narrowWithLargeFiles, isOnWindows ? windows : undefined, wasi];
    const letters = wide.types.map((_, at) =>
      parametersOfAnyWidth[name] === at - 1 ? "n" : letterOf(columns.map((column) => column?.types[at])),
    );
    const key = `${letters.join("")} ${isOnWindows ? "all" : "unix"}`;
    const names = namesByPrototype.get(key) ?? new Set();
    namesByPrototype.set(key, names.add(name).add(wide.symbol));
  }
  const rows = [...namesByPrototype].map(([key, names]) => [key, ...names].join(" ")).sort();
  writeTable("c-prototypes", "a letter for the result and each parameter, the systems that agree, names ...", rows);
}
