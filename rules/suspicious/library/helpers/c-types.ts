// Which IR types can stand for a C type, when a value is passed to the library or comes back from it.
import { targetOf } from "../../../../src/analysis/target.js";
import { likelyLayout } from "../../../../src/analysis/types/likely-layout.js";
import type { Module } from "../../../../src/ir/module.js";
import type { Type } from "../../../../src/ir/types.js";
import type { CType } from "../../../../src/llvm/targets/c-prototypes.js";
import type { Platform } from "../../../../src/llvm/targets/platforms.js";

/** The C library that a module is linked with. */
export interface CLibrary {
  /** Undefined if the module names no target. Then a type is right if it is right on some usual target. */
  readonly platform: Platform | undefined;
  readonly pointerBits: number;
  readonly isWindows: boolean;
  /** WebAssembly checks the type of each call, so that no slip is harmless there. */
  readonly checksSignatures: boolean;
}

/** Undefined if there may be none, or one that the table of prototypes does not describe. */
export function cLibraryOf(module: Module): CLibrary | undefined {
  const { triple, platform, isDevice } = targetOf(module);
  if (isDevice || (triple !== "" && platform?.intBits !== 32)) return undefined;
  const checksSignatures = triple.startsWith("wasm");
  // Without a system, WebAssembly imports whatever its host likes to offer.
  if (checksSignatures && !/wasi|emscripten/.test(triple)) return undefined;
  const isWindows = platform?.system === "windows" || platform?.system === "mingw";
  return {
    platform,
    pointerBits: platform?.sizeBits ?? likelyLayout(module).pointerBits(0),
    isWindows,
    checksSignatures,
  };
}

const longDoubles: Readonly<Record<number, string>> = { 53: "double", 64: "x86_fp80", 106: "ppc_fp128", 113: "fp128" };

/** The IR types that are exactly right, the likeliest first. */
export function spellings(type: CType, { platform, pointerBits, isWindows }: CLibrary): readonly string[] {
  const eitherWidth = pointerBits === 64 ? ["i64", "i32"] : ["i32", "i64"];
  switch (type) {
    case "pointer":
      return ["ptr"];
    case "short":
      return ["i16"];
    case "int":
      return ["i32"];
    case "long long":
      return ["i64"];
    case "integer":
      return eitherWidth;
    case "long":
      return platform ? [`i${platform.longBits}`] : eitherWidth;
    case "size_t":
      return platform ? [`i${platform.sizeBits}`] : eitherWidth;
    case "offset":
      return platform?.sizeBits === 64 && !isWindows ? ["i64"] : eitherWidth;
    case "long double":
      // On PowerPC, a flag of the compiler chooses.
      if (platform && !platform.architecture.startsWith("powerpc")) return [longDoubles[platform.longDoublePrecision]!];
      return ["x86_fp80", "fp128", "ppc_fp128", "double"];
    default:
      return [type];
  }
}

/** A struct or array of one member travels like that member. */
function unwrapped(type: Type): Type {
  if (type.kind === "struct" && type.members.length === 1) return type.members[0]!;
  return type.kind === "array" && type.length === 1 ? type.element : type;
}

/** How an IR type differs from a C type. `unknown` is for types such as structs, which each target takes apart in its own way. */
export type Fit = "exact" | "narrower" | "wider" | "other kind" | "unknown";

export function fitOf(written: Type, wanted: CType, library: CLibrary): Fit {
  const type = unwrapped(written);
  const right = spellings(wanted, library);
  switch (type.kind) {
    case "void":
      return wanted === "void" ? "exact" : "other kind";
    case "float":
      return right.includes(type.format) ? "exact" : "other kind";
    case "pointer":
      // Some systems make a pointer of what others make an integer, such as `pthread_t`.
      return wanted === "pointer" || wanted === "size_t" || wanted === "integer" ? "exact" : "other kind";
    case "integer": {
      if (right.includes(`i${type.bits}`)) return "exact";
      const bits = wanted === "pointer" ? library.pointerBits : Number(/^i(\d+)/.exec(right[0]!)?.[1]);
      if (Number.isNaN(bits) || type.bits > 64) return "other kind";
      return type.bits === bits ? "exact" : type.bits < bits ? "narrower" : "wider";
    }
    case "vector":
      return "other kind";
    case "array":
      return type.element.kind === "integer" && type.element.bits === 8 ? "other kind" : "unknown";
    default:
      return "unknown";
  }
}
