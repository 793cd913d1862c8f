import type { Type } from "../../ir/types.js";

const words: Readonly<Record<string, string>> = {
  half: "f16",
  bfloat: "bf16",
  float: "f32",
  double: "f64",
  x86_fp80: "f80",
  fp128: "f128",
  ppc_fp128: "ppcf128",
  void: "isVoid",
  metadata: "Metadata",
  x86_mmx: "x86mmx",
  x86_amx: "x86amx",
};

/** Type aliases can make a type exponentially large, and no real name holds more parts than this. */
const mostParts = 500;

/** A type as it is spelt in an intrinsic's name. Undefined for a numbered struct, whose spelling LLVM makes up. */
export function mangleType(root: Type): string | undefined {
  let parts = 0;
  let spellable = true;
  const spell = (type: Type): string => {
    if (++parts > mostParts || (type.kind === "struct" && type.name && type.name.number >= 0)) spellable = false;
    if (!spellable) return "";
    switch (type.kind) {
      case "integer":
        return `i${type.bits}`;
      case "byte":
        return `b${type.bits}`;
      case "float":
        return words[type.format]!;
      case "pointer":
        return `p${type.addressSpace}${type.pointee ? spell(type.pointee) : ""}`;
      case "vector":
        return `${type.scalable ? "nxv" : "v"}${type.length}${spell(type.element)}`;
      case "array":
        return `a${type.exactLength}${spell(type.element)}`;
      case "struct":
        return type.name ? `s_${type.name.text}s` : `sl_${type.members.map(spell).join("")}s`;
      case "function":
        return `f_${spell(type.returnType)}${type.parameters.map(spell).join("")}${type.variadic ? "vararg" : ""}f`;
      case "target":
        return `t${[type.targetName, ...type.parameters.map(spell), ...type.integers].join("_")}t`;
      default:
        return words[type.kind] ?? "";
    }
  };
  const text = spell(root);
  return spellable ? text : undefined;
}
