import { resolveCallee } from "../../../src/analysis/intrinsics/resolve.js";
import type { AttributeList } from "../../../src/ir/attributes.js";
import { namedCallee, type CallSite } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";

/** Whether attributes rule out every access but those that `allowed` names, by the words of `memory(...)` or the older ones. */
function allowsOnly(attributes: AttributeList, allowed: readonly string[]): boolean {
  return attributes.some(
    ({ name, isString, args }) =>
      !isString && (name === "memory" ? args.every(({ word }) => allowed.includes(word)) : allowed.includes(name)),
  );
}

function keepsTo(allowed: readonly string[]): (call: CallSite, module: Module) => boolean {
  return (call, module) => {
    if (allowsOnly(call.functionAttributes, allowed)) return true;
    // A bundle may read or write on behalf of its callee.
    if (call.bundles.length > 0) return false;
    // LLVM replaces the written attributes of an intrinsic that it knows.
    const intrinsic = resolveCallee(module, call)?.signature;
    return intrinsic
      ? intrinsic.attributes.some((word) => allowed.includes(word))
      : allowsOnly(namedCallee(call)?.attributes ?? [], allowed);
  };
}

export const touchesNoMemory = keepsTo(["none", "readnone"]);

export const writesNoMemory = keepsTo(["none", "readnone", "read", "readonly"]);
