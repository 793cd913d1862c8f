import type { Module } from "../../ir/module.js";
import { defaultLayout } from "../../llvm/targets/platforms.js";
import { targetOf } from "../target.js";
import { dataLayout, defineDataLayout, type DataLayout } from "./data-layout.js";

/** For a triple that the table of platforms lacks, the first that matches. Only the sizes and alignments that differ from LLVM's defaults are given. */
const usualLayouts: readonly (readonly [triple: RegExp, layout: string])[] = [
  [/^(avr|msp430)/, "p:16:16-i32:16-i64:16-f32:16-f64:16"],
  [/^i[3-6]86/, "p:32:32-f64:32:64-f80:32"],
  [
    /^(arm(?!64-)|thumb|\w+32\b|(mips|mipsel|powerpc|ppc|sparc|hexagon|nvptx|spir|xtensa|m68k|csky)\b)/,
    "p:32:32-i64:64",
  ],
  [/^/, "i64:64-i128:128-f80:128"],
];

const usualLayout = defineDataLayout((module) => {
  const { platform, triple } = targetOf(module);
  return platform ? defaultLayout(platform, module.version) : usualLayouts.find(([start]) => start.test(triple))![1];
});

/**
 * The layout that the code will run with. `llc`, `lli` and `clang` give a module that states none their target's, in
 * which, unlike in LLVM's defaults, an `i64` is mostly aligned to 8 bytes.
 */
export function likelyLayout(module: Module): DataLayout {
  return module.dataLayout?.text ? dataLayout(module) : usualLayout(module);
}
