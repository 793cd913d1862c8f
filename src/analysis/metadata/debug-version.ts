import type { Module } from "../../ir/module.js";
import { integerValue } from "../../ir/values.js";
import { defineModuleAnalysis } from "../analysis.js";
import { findModuleFlag, moduleFlags, namedEntries } from "./module-flags.js";

const currentDebugVersion = 3;

/**
 * Whether the "Debug Info Version" flag is current. If not, LLVM strips debug records, `llvm.dbg.*` calls and lists,
 * and `!dbg` attachments before its verifier sees them. A fragment without the flag is taken to have left it out.
 */
export const keepsDebugInfo = defineModuleAnalysis((module): boolean => {
  const flag = findModuleFlag(module, "Debug Info Version")?.value;
  if (!flag && module.isFragment) return true;
  const version = flag?.kind === "value" ? integerValue(flag.value) : undefined;
  return version !== undefined && Number(BigInt.asUintN(32, version)) === currentDebugVersion;
});

/** Whether the version flag may be lost in a module flag that is undefined or malformed. */
export function isVersionInDoubt(module: Module): boolean {
  const flags = namedEntries(module, "llvm.module.flags");
  return flags.length === 0 ? module.syntaxFaults.length > 0 : flags.length > moduleFlags(module).length;
}
