import { findModuleFlag } from "../../../src/analysis/metadata/module-flags.js";
import { foldedInteger } from "../../../src/analysis/values/folding.js";
import type { Module } from "../../../src/ir/module.js";
import { innerValues, type Value } from "../../../src/ir/values.js";

/** What the functions were signed with before module flags asked for it. */
const usualDiscriminator = 55764n;

const signingFlags = ["ptrauth-init-fini", "ptrauth-init-fini-address-discrimination"];

/** Undefined for a way of signing that no module flag stands for. */
function signingOf(callee: Value | undefined): "plain" | "by address" | undefined {
  if (callee?.kind !== "ptrauth") return undefined;
  const [, , discriminator, address] = callee.elements;
  if (!discriminator || foldedInteger(discriminator) !== usualDiscriminator) return undefined;
  if (!address || address.kind === "null") return "plain";
  const cast = address.kind === "expression" && address.operation.opcode === "inttoptr" ? address.operation : undefined;
  return cast && foldedInteger(cast.operands[0]!) === 1n ? "by address" : undefined;
}

/** The signed constructors and destructors, unless LLVM turns them into module flags because all are signed alike. */
export function signedStructors(module: Module): Value[] {
  const callees = ["llvm.global_ctors", "llvm.global_dtors"].flatMap((name) => {
    const list = module.findGlobal(name);
    const entries = list?.kind === "variable" && list.initializer ? innerValues(list.initializer) : [];
    return entries.map((entry) => innerValues(entry)[1]);
  });
  const ways = new Set(callees.map(signingOf));
  if (ways.size === 1 && !ways.has(undefined) && !signingFlags.some((key) => findModuleFlag(module, key))) return [];
  return callees.filter((callee): callee is Value => callee?.kind === "ptrauth");
}
