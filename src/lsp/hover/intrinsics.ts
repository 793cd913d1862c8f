import { describeSignature } from "../../../rules/intrinsics/helpers/describe.js";
import { intrinsicPrefix } from "../../analysis/intrinsics/resolve.js";
import type { Module } from "../../ir/module.js";
import { isMangled } from "../../llvm/intrinsics/signature.js";
import { findIntrinsic } from "../../llvm/intrinsics/table.js";

/** @param name with `llvm.`, and with or without the suffixes of its overloads */
export function describeIntrinsic(module: Module, name: string): string[] {
  const intrinsic = findIntrinsic(name.slice(intrinsicPrefix.length), module.version);
  if (!intrinsic) return [];
  const { signature } = intrinsic;
  const literals = signature.parameters.flatMap(({ immediate }, index) =>
    immediate ? `Argument ${index + 1} must be a literal.` : [],
  );
  const isOverloaded = [...signature.results, ...signature.parameters].some(isMangled);
  const sentences = [
    `The intrinsic \`${intrinsicPrefix}${intrinsic.name}\` has the signature ${describeSignature(module, signature)}.`,
    ...literals,
    ...(isOverloaded ? ["Its full name ends with the types that you choose."] : []),
  ];
  return [sentences.join(" ")];
}
