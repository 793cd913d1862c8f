// What the linker and the loader may do with a global.
import { hasLocalLinkage, linkageOf, type FunctionValue, type GlobalValue } from "../../ir/globals.js";
import type { Module } from "../../ir/module.js";
import { findModuleFlag } from "../metadata/module-flags.js";
import { foldedInteger } from "./folding.js";

const replaceableLinkages = new Set(["weak", "linkonce", "common", "extern_weak"]);

/** Whether the linker may put another definition, of another size or content, in its place. */
export function hasReplaceableLinkage(global: GlobalValue): boolean {
  return global.linkage !== undefined && replaceableLinkages.has(linkageOf(global));
}

/** Whether linking may change what it holds: by replacing it, or by appending to it. */
export function mayChangeWhenLinked(global: GlobalValue): boolean {
  return hasReplaceableLinkage(global) || global.linkage?.text === "appending";
}

/** The visibility, unless it is the default one. */
export function specialVisibility({ visibility }: GlobalValue): GlobalValue["visibility"] {
  return visibility?.text === "default" ? undefined : visibility;
}

function isDsoLocal(global: GlobalValue): boolean {
  return global.preemption?.text === "dso_local" || hasLocalLinkage(global) || specialVisibility(global) !== undefined;
}

/** Whether LLVM assumes that the linker or the loader may put another definition in its place. */
export function isInterposable(global: GlobalValue, module: Module): boolean {
  if (hasReplaceableLinkage(global)) return true;
  const flag = findModuleFlag(module, "SemanticInterposition")?.value;
  return flag?.kind === "value" && (foldedInteger(flag.value) ?? 0n) !== 0n && !isDsoLocal(global);
}

/** Whether the body in this module is the one that runs. */
export function hasFinalBody(module: Module, callee: FunctionValue): boolean {
  return (
    callee.bodySpan !== undefined && callee.linkage?.text !== "available_externally" && !isInterposable(callee, module)
  );
}
