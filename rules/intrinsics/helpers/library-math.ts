// Intrinsics that the code generator turns into calls of the C library, as those calls.
import { findModuleFlag } from "../../../src/analysis/metadata/module-flags.js";
import { targetOf, type Target } from "../../../src/analysis/target.js";
import { formatType } from "../../../src/ir/format-type.js";
import { hasLocalLinkage } from "../../../src/ir/globals.js";
import type { Module } from "../../../src/ir/module.js";
import type { FunctionType, Type } from "../../../src/ir/types.js";
import type { ExpansionSite, Expansion } from "./expansion-sites.js";

const libraryMath = new Set(["acos", "asin", "atan", "atan2", "cosh", "exp10", "ldexp", "sinh", "tan", "tanh"]);

const suffixes: Readonly<Record<string, string>> = { float: "f", double: "", x86_fp80: "l" };

/** Elsewhere the callee may read the whole register that holds an `int`. */
const ignoresUpperBits = /^(x86_64|i386|aarch64|arm|wasm)/;

/** The intrinsic promises this of its own calls. On the declaration it would spread to other callers. */
const promises = ["nounwind", "willreturn", "readnone"];

/** A call may be `speculatable` only if its callee is. */
const replaced = new Set([...promises, "memory", "readonly", "writeonly", "speculatable"]);

function attributesOf({ instruction, text }: ExpansionSite): string {
  const kept = instruction.call.functionAttributes.filter(({ name }) => !replaced.has(name));
  return [...promises, ...kept.map(text)].join(" ");
}

function hasFunction(name: string, format: string, module: Module): boolean {
  const { isDevice, platform, triple } = targetOf(module);
  if (isDevice || platform?.architecture === "avr" || !(format in suffixes)) return false;
  if (format === "x86_fp80" && platform && platform.longDoublePrecision !== 64) return false;
  // `exp10` is an extension of the GNU library.
  if (name === "exp10") return triple.includes("linux") && platform?.system !== "android";
  // The flag moves the integers of a library call into registers.
  return name !== "ldexp" || ((platform?.intBits ?? 32) === 32 && !findModuleFlag(module, "NumRegisterParameters"));
}

/** Microsoft's library has no `ldexpf`, and on 32-bit x86 none of the functions for `float`. */
function lacksFloatForm(name: string, { platform }: Target): boolean {
  return platform?.system === "windows" && (name === "ldexp" || platform.architecture === "i386");
}

function isFree(module: Module, name: string, type: FunctionType): boolean {
  const rival = module.findGlobal(name);
  return (
    !rival || (rival.kind === "function" && rival.valueType === type && !rival.convention && !hasLocalLinkage(rival))
  );
}

export function libraryCall(
  module: Module,
  name: string,
  { returnType, parameters }: FunctionType,
): Expansion | undefined {
  if (!libraryMath.has(name) || returnType.kind !== "float" || !hasFunction(name, returnType.format, module))
    return undefined;
  if (parameters.some((type) => type.kind === "integer" && type.bits !== 32)) return undefined;
  const { types } = module;
  const target = targetOf(module);
  const widens = returnType.format === "float" && lacksFloatForm(name, target);
  const number = widens ? types.float("double") : returnType;
  const passed = parameters.map((type) => (type === returnType ? number : type));
  const callee = name + suffixes[widens ? "double" : returnType.format]!;
  if (!isFree(module, callee, types.function(number, passed, false))) return undefined;
  const extension = ignoresUpperBits.test(target.platform?.architecture ?? "") ? "" : " signext";
  const spell = (type: Type): string => formatType(type) + (type.kind === "integer" ? extension : "");
  return {
    kind: "hint-loss",
    description: `call \`@${callee}\` instead`,
    write(site) {
      const { args, step, declare, head, bundles } = site;
      declare(callee, spell(number), passed.map(spell));
      const values = passed.map((type, index) => {
        const isWidened = type !== parameters[index];
        return `${spell(type)} ${isWidened ? step(`wide${index}`, `fpext float ${args[index]} to double`) : args[index]}`;
      });
      const call = `${head} ${spell(number)} @${callee}(${values.join(", ")}) ${attributesOf(site)}${bundles()}`;
      return widens ? `fptrunc double ${step("result", call)} to float` : call;
    },
  };
}
