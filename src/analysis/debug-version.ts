import type { Metadata } from "../ir/metadata.js";
import type { Module } from "../ir/module.js";
import { integerValue } from "../ir/values.js";
import { defineModuleAnalysis } from "./analysis.js";

export const currentDebugVersion = 3;

/** The value of the first module flag with that key. */
export function moduleFlagValue(module: Module, key: string): Metadata | undefined {
  for (const { name, operands } of module.namedMetadata) {
    if (name !== "llvm.module.flags") continue;
    for (const { node } of operands) {
      const [, flagKey, value] = node.operands;
      if (flagKey?.kind === "string" && flagKey.text === key) return value;
    }
  }
  return undefined;
}

/**
 * Whether the "Debug Info Version" flag is current. If not, LLVM strips debug records, `llvm.dbg.*` calls and lists,
 * and `!dbg` attachments before its verifier sees them.
 */
export const keepsDebugInfo = defineModuleAnalysis((module): boolean => {
  const flag = moduleFlagValue(module, "Debug Info Version");
  const version = flag?.kind === "value" ? integerValue(flag.value) : undefined;
  return version !== undefined && Number(BigInt.asUintN(32, version)) === currentDebugVersion;
});
